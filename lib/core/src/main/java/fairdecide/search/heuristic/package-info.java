//SOURCES ExchangeChains.java Fitting.java FloorGuide.java Gain.java Guide.java HarmonicGuide.java
//SOURCES Judge.java LeximinClimb.java LocalSearch.java Mending.java NashGuide.java Relaxation.java
//SOURCES Repair.java RequirementGuide.java ServiceGuide.java SideGuide.java Simplex.java SumGuide.java
//SOURCES Tableau.java

/** All that only guesses weights or proposes outcomes: a bug here costs time, never truth. Not API. */
@NullMarked
package fairdecide.search.heuristic;

import org.jspecify.annotations.NullMarked;
