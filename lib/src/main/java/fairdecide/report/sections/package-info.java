//SOURCES Calls.java ChangeReport.java Conditions.java Decisions.java Departures.java Edits.java
//SOURCES Fairness.java Funding.java Gets.java HowDecided.java LotteryReport.java ObviousChoice.java
//SOURCES Opening.java Overview.java Reasons.java RobustnessReport.java RulesReport.java Setting.java
//SOURCES Shifts.java Story.java SweepReport.java Technical.java Verdicts.java

/** The sections of the reports. Each class adds its sentences, tables and plots to a document. Not API. */
@NullMarked
package fairdecide.report.sections;

import org.jspecify.annotations.NullMarked;
