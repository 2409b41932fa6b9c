//SOURCES CandidateSink.java ConstrainedLocalSearch.java ConstraintGuide.java CoverageGuide.java
//SOURCES DualSimplex.java EjectionChains.java FloorGuide.java Gain.java GreedyRepair.java Guide.java
//SOURCES HarmonicGuide.java LeximinLocalSearch.java LocalSearch.java NashGuide.java Relaxation.java
//SOURCES Repair.java RequirementGuide.java RevisedSimplex.java SumGuide.java Switch.java

/** All that only guesses weights or proposes outcomes: a bug here costs time, never truth. Not API. */
@NullMarked
package fairdecide.search.heuristic;

import org.jspecify.annotations.NullMarked;
