//SOURCES Archive.java Book.java CsvGrid.java CsvRecords.java FileKinds.java Folder.java Grid.java
//SOURCES JsonCursor.java OdsBook.java PlainLines.java Row.java SheetCells.java Source.java
//SOURCES Workbooks.java XlsBook.java XlsxBook.java XlsxCells.java

/** From bytes to cells: text in any encoding, workbooks, zips and JSON. Not API. */
@NullMarked
package fairdecide.io.grid;

import org.jspecify.annotations.NullMarked;
