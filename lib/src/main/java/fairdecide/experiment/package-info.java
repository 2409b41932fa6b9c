//SOURCES Claim.java
//SOURCES Comparison.java
//SOURCES Decision.java
//SOURCES Distribution.java
//SOURCES Draws.java
//SOURCES ExampleClaims.java
//SOURCES Examples.java
//SOURCES Experiment.java
//SOURCES ExperimentFolder.java
//SOURCES Family.java
//SOURCES Generator.java
//SOURCES Hunt.java
//SOURCES Impossibility.java
//SOURCES Inputs.java
//SOURCES InstanceFile.java
//SOURCES Paper.java
//SOURCES PaperInstances.java
//SOURCES Quarry.java
//SOURCES Runs.java
//SOURCES SampledClaims.java
//SOURCES Specimen.java
//SOURCES Stories.java
//SOURCES Summary.java
//SOURCES Trial.java
//SOURCES TripleSystem.java
//SOURCES WhatIf.java

/** Generators, sweeps, the hunt for worst cases, and the paper's instances. */
@NullMarked
package fairdecide.experiment;

import org.jspecify.annotations.NullMarked;
