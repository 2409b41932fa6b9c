//SOURCES CoverageGoal.java HarmonicObjective.java HarmonicSearch.java HarmonicTieProof.java
//SOURCES NashObjective.java NashTieProof.java Objective.java Powers.java SumObjective.java
//SOURCES SumSearch.java TieProof.java WelfareGoal.java WelfareSearch.java

/**
 * The objectives that are sums over the players: Nash, harmonic and utilitarian welfare. Proofs rest on this code.
 * Not API.
 */
@NullMarked
package fairdecide.search.welfare;

import org.jspecify.annotations.NullMarked;
