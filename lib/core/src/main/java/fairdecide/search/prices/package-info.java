//SOURCES ColumnGeneration.java DivingHeuristic.java DualFunction.java FloorKnapsack.java
//SOURCES HarmonicKnapsack.java Knapsack.java KnapsackItems.java MasterDuals.java NashKnapsack.java
//SOURCES PriceBound.java PriceUpdate.java VolumeAlgorithm.java WeightedNashKnapsack.java

/** Splits of items into bundles, which bound maximin shares. Trusted. Not API. */
@NullMarked
package fairdecide.search.prices;

import org.jspecify.annotations.NullMarked;
