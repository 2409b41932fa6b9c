//SOURCES Audit.java
//SOURCES Axiom.java
//SOURCES Axioms.java
//SOURCES EnvyFreeness.java
//SOURCES MaximinShare.java
//SOURCES NamedAxiom.java
//SOURCES ParetoOptimality.java
//SOURCES PessimisticShare.java
//SOURCES Proportionality.java
//SOURCES ProportionalityUpToOne.java
//SOURCES Requirement.java
//SOURCES RoundRobinShare.java
//SOURCES ShareAxiom.java
//SOURCES Standing.java
//SOURCES Verdict.java
//SOURCES Witness.java

/** The fairness and efficiency axioms, each giving a {@link Verdict}, and the {@link Audit} that collects them. */
@NullMarked
package fairdecide.axioms;

import org.jspecify.annotations.NullMarked;
