//SOURCES ColumnKind.java HeadedGrid.java NameIndex.java NumberCells.java PlayerRows.java
//SOURCES ReadSettings.java Reading.java

/** From cells to their meaning: the header row, each column's kind, names and numbers. Not API. */
@NullMarked
package fairdecide.io.layout;

import org.jspecify.annotations.NullMarked;
