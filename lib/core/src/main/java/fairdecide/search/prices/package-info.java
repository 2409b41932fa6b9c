//SOURCES ColumnGeneration.java DivingHeuristic.java DualFunction.java FloorKnapsack.java
//SOURCES HarmonicKnapsack.java Knapsack.java KnapsackItems.java MasterDuals.java NashKnapsack.java
//SOURCES PriceBound.java PriceUpdate.java VolumeAlgorithm.java WeightedNashKnapsack.java

/**
 * The price bound for divisions of goods; start with {@link fairdecide.search.prices.PriceBound}. Proofs rest on that
 * class, the dual function and the knapsack problems. Column generation, the volume algorithm and the diving heuristic
 * affect only speed. Not API.
 */
@NullMarked
package fairdecide.search.prices;

import org.jspecify.annotations.NullMarked;
