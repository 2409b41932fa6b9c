//SOURCES ExchangeChains.java FloorGuide.java Gain.java Guide.java Judge.java LeximinClimb.java
//SOURCES LocalSearch.java NashGuide.java Relaxation.java Repair.java RequirementGuide.java
//SOURCES ServiceGuide.java

/** All that only guesses weights or proposes outcomes: a bug here costs time, never truth. Not API. */
@NullMarked
package fairdecide.search.heuristic;

import org.jspecify.annotations.NullMarked;
