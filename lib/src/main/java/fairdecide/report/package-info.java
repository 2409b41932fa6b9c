//SOURCES AuditSections.java ComparisonReports.java Crowd.java DecisionReports.java Decisions.java
//SOURCES Departures.java Display.java Headline.java Html.java InspectionReport.java Labels.java
//SOURCES OutcomePlots.java Palette.java PlainText.java PlayerStory.java Players.java Plot.java
//SOURCES PlottedRows.java Quantity.java RatioPlots.java Report.java ResearchReports.java Sample.java
//SOURCES Scorecard.java Shapes.java SweepReport.java TablePlots.java Tables.java Verdicts.java
//SOURCES Words.java chart/package-info.java

/** Tables, plots, terminal text and pages. */
@NullMarked
package fairdecide.report;

import org.jspecify.annotations.NullMarked;
