//SOURCES HarmonicDemand.java HarmonicObjective.java HarmonicSearch.java HarmonicTies.java
//SOURCES NashDemand.java NashObjective.java NashTies.java Objective.java ServiceGoal.java TieProof.java
//SOURCES WelfareGoal.java WelfareSearch.java

/** The Nash and harmonic objectives, with their search, bounds and tie proofs. Trusted. Not API. */
@NullMarked
package fairdecide.search.welfare;

import org.jspecify.annotations.NullMarked;
