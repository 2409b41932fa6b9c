//SOURCES DualizedConstraints.java Enumeration.java EnvyRows.java Feasibility.java FloorGoal.java
//SOURCES FloorSearch.java Floors.java Level.java LockedLevels.java ParetoNogoods.java Propagation.java
//SOURCES RequirementGoal.java RequirementSymmetry.java Requirements.java UpToOne.java

/**
 * Floor problems, which ask for a choice that gives every row at least its floor. Leximin, constraints and the search
 * for a fair outcome are stated in this form here. Proofs rest on this code. Not API.
 */
@NullMarked
package fairdecide.search.floors;

import org.jspecify.annotations.NullMarked;
