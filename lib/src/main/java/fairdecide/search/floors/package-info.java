//SOURCES DominatedParts.java EnvyRows.java FloorDemand.java FloorGoal.java FloorSearch.java Floors.java
//SOURCES Level.java LockedLevels.java Propagation.java RequirementGoal.java RequirementSymmetry.java
//SOURCES Requirements.java UpToOne.java

/** Whether every row can reach a floor, and leximin levels and requirements in those terms. Trusted. Not API. */
@NullMarked
package fairdecide.search.floors;

import org.jspecify.annotations.NullMarked;
