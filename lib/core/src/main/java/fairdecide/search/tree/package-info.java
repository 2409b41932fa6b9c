//SOURCES BackOff.java BranchAndBound.java Branching.java BundleBound.java BundleDive.java
//SOURCES BundleMix.java Demand.java Goal.java Market.java MixSteps.java NearTotals.java OpenGoods.java
//SOURCES PriceSteps.java Symmetry.java Tuning.java VolumeSteps.java WeightBound.java Worker.java

/** Branch and bound: workers, bounds and symmetry. Trusted, but for the choice of a branch. Not API. */
@NullMarked
package fairdecide.search.tree;

import org.jspecify.annotations.NullMarked;
