//SOURCES DualizedConstraints.java Enumeration.java EnvyRows.java Feasibility.java FloorGoal.java
//SOURCES FloorSearch.java Floors.java Level.java LockedLevels.java ParetoNogoods.java Propagation.java
//SOURCES RequirementGoal.java RequirementSymmetry.java Requirements.java UpToOne.java

/** Whether every row can reach a floor, and leximin levels and requirements in those terms. Trusted. Not API. */
@NullMarked
package fairdecide.search.floors;

import org.jspecify.annotations.NullMarked;
