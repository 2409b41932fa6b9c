//SOURCES CoverageGoal.java HarmonicObjective.java HarmonicSearch.java HarmonicTieProof.java
//SOURCES NashObjective.java NashTieProof.java Objective.java Powers.java SumObjective.java
//SOURCES SumSearch.java TieProof.java WelfareGoal.java WelfareSearch.java

/** The Nash and harmonic objectives, with their search, bounds and tie proofs. Trusted. Not API. */
@NullMarked
package fairdecide.search.welfare;

import org.jspecify.annotations.NullMarked;
