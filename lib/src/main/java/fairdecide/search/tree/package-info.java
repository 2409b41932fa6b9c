//SOURCES BackOff.java BranchAndBound.java Branching.java BundleBound.java Demand.java Goal.java
//SOURCES NearTotals.java OpenGoods.java Symmetry.java Tuning.java WeightBound.java Worker.java

/** Branch and bound: workers, bounds and symmetry. Trusted, but for the choice of a branch. Not API. */
@NullMarked
package fairdecide.search.tree;

import org.jspecify.annotations.NullMarked;
