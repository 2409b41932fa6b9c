//SOURCES BudgetStories.java Claim.java Comparison.java Decision.java Distribution.java Draws.java
//SOURCES Examples.java Experiment.java ExperimentFolder.java Family.java Generator.java Hunt.java
//SOURCES Inputs.java InstanceFile.java Noise.java Paper.java Robustness.java Runs.java Stories.java
//SOURCES Summary.java Sweep.java SweepResult.java Trial.java TripleSystem.java WhatIf.java
//SOURCES hunt/package-info.java paper/package-info.java results/package-info.java

/** Generators, sweeps, the hunt for worst cases, and the paper's instances. */
@NullMarked
package fairdecide.experiment;

import org.jspecify.annotations.NullMarked;
