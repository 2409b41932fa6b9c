//SOURCES GoodRowsFormat.java JsonFormat.java LongFormat.java MisreadingNotes.java
//SOURCES PlayerTableFormat.java PolisComments.java PolisFiles.java PolisFormat.java PreflibFormat.java
//SOURCES Reshaping.java SheetFormat.java TableShape.java

/** From cells to an instance, with a class per format. Not API. */
@NullMarked
package fairdecide.io.formats;

import org.jspecify.annotations.NullMarked;
