//SOURCES Claim.java Comparison.java Decision.java Distribution.java Draws.java Examples.java
//SOURCES Experiment.java ExperimentFolder.java Family.java Generator.java Hunt.java Inputs.java
//SOURCES InstanceFile.java Paper.java Runs.java Stories.java Summary.java Sweep.java SweepResult.java
//SOURCES Trial.java TripleSystem.java WhatIf.java hunt/package-info.java paper/package-info.java
//SOURCES results/package-info.java

/** Generators, sweeps, the hunt for worst cases, and the paper's instances. */
@NullMarked
package fairdecide.experiment;

import org.jspecify.annotations.NullMarked;
