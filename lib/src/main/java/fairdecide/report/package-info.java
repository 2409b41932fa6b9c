//SOURCES AuditSections.java ComparisonReports.java DecisionReports.java Display.java Html.java
//SOURCES InspectionReport.java Labels.java OutcomePlots.java Palette.java PlainText.java
//SOURCES PlayerStory.java Players.java Plot.java PlottedRows.java Quantity.java RatioPlots.java
//SOURCES Report.java ResearchReports.java Sample.java Scorecard.java Shapes.java SweepReport.java
//SOURCES TablePlots.java Tables.java Words.java chart/package-info.java

/** Tables, plots, terminal text and pages. */
@NullMarked
package fairdecide.report;

import org.jspecify.annotations.NullMarked;
