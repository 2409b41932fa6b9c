//SOURCES GoodRowsFormat.java JsonFormat.java JsonRules.java LongFormat.java MisreadingNotes.java
//SOURCES PabulibFormat.java PabulibSections.java PlayerTableFormat.java PolisComments.java
//SOURCES PolisFiles.java PolisFormat.java PreflibFormat.java Reshaping.java RuleOptions.java
//SOURCES SheetFormat.java TableShape.java

/** From cells to an instance, with a class per format. Not API. */
@NullMarked
package fairdecide.io.formats;

import org.jspecify.annotations.NullMarked;
