//SOURCES NashDemand.java NashGoal.java NashObjective.java ServiceGoal.java TieProof.java

/** The Nash objective, with its bounds and tie proofs. Trusted. Not API. */
@NullMarked
package fairdecide.search.welfare;

import org.jspecify.annotations.NullMarked;
