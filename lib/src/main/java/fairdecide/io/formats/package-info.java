//SOURCES ChoicesFormat.java GoodsFormat.java JsonFormat.java LongFormat.java MisreadingNotes.java
//SOURCES PolisFormat.java PreflibFormat.java SheetFormat.java SurveyFormat.java TableShape.java

/** From cells to an instance, with a class per format. Not API. */
@NullMarked
package fairdecide.io.formats;

import org.jspecify.annotations.NullMarked;
