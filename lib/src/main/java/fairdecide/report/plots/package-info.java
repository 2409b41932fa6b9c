//SOURCES Palette.java PlottedRows.java Quantity.java Sample.java Shapes.java ShareBars.java

/** What the plots are built from: their data, colours and shapes. The package {@code chart} draws them. Not API. */
@NullMarked
package fairdecide.report.plots;

import org.jspecify.annotations.NullMarked;
