//SOURCES BackOff.java BranchAndBound.java Branching.java Goal.java LagrangianBound.java Symmetry.java
//SOURCES Tuning.java Worker.java

/** Branch and bound: workers, bounds and symmetry. Trusted, but for the choice of a branch. Not API. */
@NullMarked
package fairdecide.search.tree;

import org.jspecify.annotations.NullMarked;
