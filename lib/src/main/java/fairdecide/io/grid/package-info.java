//SOURCES CsvGrid.java Grid.java JsonCursor.java Row.java SheetCells.java Source.java Workbooks.java

/** From bytes to cells: text in any encoding, workbooks and JSON. Not API. */
@NullMarked
package fairdecide.io.grid;

import org.jspecify.annotations.NullMarked;
