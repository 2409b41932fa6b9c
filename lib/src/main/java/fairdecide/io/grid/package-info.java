//SOURCES Archive.java Book.java CsvGrid.java FileKinds.java Folder.java Grid.java JsonCursor.java
//SOURCES OdsBook.java Row.java SheetCells.java Source.java Workbooks.java XlsBook.java XlsxBook.java
//SOURCES XlsxCells.java

/** From bytes to cells: text in any encoding, workbooks, zips and JSON. Not API. */
@NullMarked
package fairdecide.io.grid;

import org.jspecify.annotations.NullMarked;
