//SOURCES BackOff.java BranchAndBound.java Branching.java Goal.java LagrangianBound.java Symmetry.java
//SOURCES Tuning.java Worker.java

/**
 * Branch and bound, with the Lagrangian bound and symmetry breaking. Proofs rest on this code, apart from the
 * branching rule and the thresholds. Not API.
 */
@NullMarked
package fairdecide.search.tree;

import org.jspecify.annotations.NullMarked;
