//SOURCES Amounts.java Capacities.java Dominance.java ExactSum.java FeasibleSet.java HarmonicCurve.java
//SOURCES IdenticalPlayers.java Masses.java Node.java Problem.java ProblemBuilder.java Reduction.java
//SOURCES Scoring.java SideRows.java WholeLog.java

/** What the searches work on: the feasible set, the sparse problem, its parts, and reductions. Trusted. Not API. */
@NullMarked
package fairdecide.search.problem;

import org.jspecify.annotations.NullMarked;
