//SOURCES TableSection.java Tables.java

/** Makes Tablesaw tables from results, and shows such tables in a report. Not API. */
@NullMarked
package fairdecide.report.tables;

import org.jspecify.annotations.NullMarked;
