//SOURCES Audit.java Axiom.java Axioms.java EnvyFreeness.java MaximinShare.java NamedAxiom.java
//SOURCES ParetoOptimality.java ProportionalFairness.java ProportionalityUpToOne.java Requirement.java
//SOURCES ShareAxiom.java Standing.java Verdict.java Witness.java

/** The fairness and efficiency axioms, each giving a {@link Verdict}, and the {@link Audit} that collects them. */
@NullMarked
package fairdecide.axioms;

import org.jspecify.annotations.NullMarked;
