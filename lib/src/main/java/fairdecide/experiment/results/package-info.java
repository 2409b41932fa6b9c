//SOURCES Cells.java Columns.java Infinities.java Measure.java

/** The columns of an experiment's results, and the text of their cells. Not API. */
@NullMarked
package fairdecide.experiment.results;

import org.jspecify.annotations.NullMarked;
