//SOURCES Capacities.java ConstraintRows.java Cutoff.java Dominance.java ExactSum.java FeasibleSet.java
//SOURCES HarmonicCurve.java IdenticalPlayers.java IntegerConstraints.java IntegerLog.java
//SOURCES NearTotals.java Node.java Problem.java ProblemBuilder.java Reduction.java RowWeights.java
//SOURCES Scoring.java

/** What the searches work on: the feasible set, the sparse problem, its parts, and reductions. Trusted. Not API. */
@NullMarked
package fairdecide.search.problem;

import org.jspecify.annotations.NullMarked;
