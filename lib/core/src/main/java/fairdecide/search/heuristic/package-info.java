//SOURCES CandidateSink.java ConstrainedLocalSearch.java ConstraintGuide.java CoverageGuide.java
//SOURCES DualSimplex.java EjectionChains.java FloorGuide.java Gain.java GreedyRepair.java Guide.java
//SOURCES HarmonicGuide.java LeximinLocalSearch.java LocalSearch.java NashGuide.java Relaxation.java
//SOURCES Repair.java RequirementGuide.java RevisedSimplex.java SumGuide.java Switch.java

/**
 * The code that guesses multipliers or proposes choices. Every guess is checked elsewhere, so a bug here can slow a
 * search but cannot make a proof wrong. Not API.
 */
@NullMarked
package fairdecide.search.heuristic;

import org.jspecify.annotations.NullMarked;
