//SOURCES HarmonicDemand.java HarmonicObjective.java HarmonicSearch.java HarmonicTies.java
//SOURCES NashDemand.java NashObjective.java NashTies.java Objective.java Powers.java ServiceGoal.java
//SOURCES SumObjective.java SumSearch.java TieProof.java WeightedNashDemand.java WelfareGoal.java
//SOURCES WelfareSearch.java

/** The Nash and harmonic objectives, with their search, bounds and tie proofs. Trusted. Not API. */
@NullMarked
package fairdecide.search.welfare;

import org.jspecify.annotations.NullMarked;
