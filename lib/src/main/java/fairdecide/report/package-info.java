//SOURCES AuditSections.java ComparisonReports.java DecisionReports.java Display.java Html.java
//SOURCES OutcomePlots.java Palette.java PlainText.java PlayerStory.java Players.java Plot.java
//SOURCES RatioPlots.java Report.java ResearchReports.java Scorecard.java Words.java

/** Tables, plots, terminal text and pages. */
@NullMarked
package fairdecide.report;

import org.jspecify.annotations.NullMarked;
