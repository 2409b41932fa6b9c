//SOURCES Capacities.java ConstraintRows.java Cutoff.java Dominance.java ExactSum.java FeasibleSet.java
//SOURCES HarmonicCurve.java IdenticalPlayers.java IntegerConstraints.java IntegerLog.java
//SOURCES NearTotals.java Node.java Problem.java ProblemBuilder.java Reduction.java RowWeights.java
//SOURCES Scoring.java

/**
 * The integer program that the searches work on, the presolve that builds it, and the nodes of the tree. Proofs rest
 * on this code. Not API.
 */
@NullMarked
package fairdecide.search.problem;

import org.jspecify.annotations.NullMarked;
