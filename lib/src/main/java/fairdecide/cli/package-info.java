//SOURCES CommonOptions.java ConstraintOptions.java CsvOption.java EditOptions.java
//SOURCES ExperimentOptions.java GeneratorOptions.java InputOptions.java MechanismOptions.java
//SOURCES OutputOptions.java PlotOption.java Script.java Snippets.java Terminal.java TimeLimit.java

/** What the command scripts share. Not promised to users. */
@NullMarked
package fairdecide.cli;

import org.jspecify.annotations.NullMarked;
