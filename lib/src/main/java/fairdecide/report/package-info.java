//SOURCES AuditSections.java Baseline.java ComparisonReports.java ConstraintSections.java Crowd.java
//SOURCES DecisionReports.java Decisions.java Departures.java Display.java Funding.java Headline.java
//SOURCES Html.java InspectionReport.java Labels.java OutcomePlots.java Palette.java PlainText.java
//SOURCES PlayerStory.java Players.java Plot.java PlottedRows.java Quantity.java RatioPlots.java
//SOURCES Report.java ResearchReports.java Sample.java Scorecard.java Shapes.java SweepReport.java
//SOURCES TablePlots.java Tables.java Verdicts.java Words.java chart/package-info.java

/** Tables, plots, terminal text and pages. */
@NullMarked
package fairdecide.report;

import org.jspecify.annotations.NullMarked;
