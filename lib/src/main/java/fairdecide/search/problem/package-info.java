//SOURCES ExactSum.java FeasibleSet.java HarmonicCurve.java IdenticalPlayers.java Node.java Problem.java
//SOURCES ProblemBuilder.java Reduction.java Scoring.java WholeLog.java

/** What the searches work on: the feasible set, the sparse problem, its parts, and reductions. Trusted. Not API. */
@NullMarked
package fairdecide.search.problem;

import org.jspecify.annotations.NullMarked;
