//SOURCES CommonOptions.java CsvOption.java EditOptions.java ExperimentOptions.java
//SOURCES GeneratorOptions.java InputOptions.java MechanismOptions.java OutputOptions.java
//SOURCES PlotOption.java Script.java Snippets.java Terminal.java TimeLimit.java

/** What the command scripts share. Not promised to users. */
@NullMarked
package fairdecide.cli;

import org.jspecify.annotations.NullMarked;
