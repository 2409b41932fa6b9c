//SOURCES Asides.java CellKind.java ChoiceColumns.java ColumnCells.java ColumnKind.java DateWords.java
//SOURCES Export.java GoodsChecks.java GridHeadings.java HeadedGrid.java Header.java HeaderRows.java
//SOURCES ListCells.java Mend.java NameIndex.java NumberCells.java Places.java Plan.java PlayerRows.java
//SOURCES PlayerTable.java PollWords.java Polls.java Question.java Questions.java Rankings.java
//SOURCES ReadSettings.java Reading.java RuleColumns.java TableSample.java Tallies.java VoteChecks.java
//SOURCES WeightCells.java

/** From cells to a reading plan: the header rows, the rows that count, and each column's role. Not API. */
@NullMarked
package fairdecide.io.layout;

import org.jspecify.annotations.NullMarked;
