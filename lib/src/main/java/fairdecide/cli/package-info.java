//SOURCES CsvOption.java
//SOURCES EditOptions.java
//SOURCES ExperimentOptions.java
//SOURCES GeneratorOptions.java
//SOURCES InputOptions.java
//SOURCES MechanismOptions.java
//SOURCES OutputOptions.java
//SOURCES Script.java
//SOURCES Snippets.java
//SOURCES Terminal.java
//SOURCES TimeLimit.java

/** What the command scripts share. Not promised to users. */
@NullMarked
package fairdecide.cli;

import org.jspecify.annotations.NullMarked;
