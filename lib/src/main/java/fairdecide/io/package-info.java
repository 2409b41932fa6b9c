//SOURCES ChoicesFormat.java
//SOURCES Csv.java
//SOURCES CsvGrid.java
//SOURCES Doubts.java
//SOURCES Format.java
//SOURCES GoodsFormat.java
//SOURCES Grid.java
//SOURCES HeadedGrid.java
//SOURCES InstanceRows.java
//SOURCES InstanceTables.java
//SOURCES InstanceWriter.java
//SOURCES Json.java
//SOURCES JsonCursor.java
//SOURCES JsonFormat.java
//SOURCES Limits.java
//SOURCES Loaded.java
//SOURCES Loader.java
//SOURCES LongFormat.java
//SOURCES NameIndex.java
//SOURCES NumberCells.java
//SOURCES OutcomeFile.java
//SOURCES PlayerRows.java
//SOURCES PolisFormat.java
//SOURCES PreflibFormat.java
//SOURCES ReadOptions.java
//SOURCES Reading.java
//SOURCES ResultJson.java
//SOURCES Role.java
//SOURCES Row.java
//SOURCES SafeFiles.java
//SOURCES SheetCells.java
//SOURCES SheetFormat.java
//SOURCES Source.java
//SOURCES SurveyFormat.java
//SOURCES TableShape.java
//SOURCES Workbooks.java

/** Reading and writing instances and outcomes. */
@NullMarked
package fairdecide.io;

import org.jspecify.annotations.NullMarked;
