//SOURCES AuditSections.java Baseline.java ComparisonReports.java Crowd.java DecisionReports.java
//SOURCES Decisions.java Departures.java Display.java Headline.java Html.java InspectionReport.java
//SOURCES Labels.java OutcomePlots.java Palette.java PlainText.java PlayerStory.java Players.java
//SOURCES Plot.java PlottedRows.java Quantity.java RatioPlots.java Report.java ResearchReports.java
//SOURCES Sample.java Scorecard.java Shapes.java SweepReport.java TablePlots.java Tables.java
//SOURCES Verdicts.java Words.java chart/package-info.java

/** Tables, plots, terminal text and pages. */
@NullMarked
package fairdecide.report;

import org.jspecify.annotations.NullMarked;
