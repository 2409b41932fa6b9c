//SOURCES GoodRowsFormat.java JsonFormat.java JsonRules.java LongFormat.java MisreadingNotes.java
//SOURCES PabulibFormat.java PabulibSections.java PlayerTableFormat.java PolisComments.java
//SOURCES PolisFiles.java PolisFormat.java PreflibFormat.java ProjectRowsFormat.java Reshaping.java
//SOURCES RuleOptions.java SheetFormat.java

/** From cells to an instance, with a class per format. Not API. */
@NullMarked
package fairdecide.io.formats;

import org.jspecify.annotations.NullMarked;
