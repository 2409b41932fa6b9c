//SOURCES AuditSections.java
//SOURCES ComparisonReports.java
//SOURCES DecisionReports.java
//SOURCES Display.java
//SOURCES Html.java
//SOURCES OutcomePlots.java
//SOURCES Palette.java
//SOURCES PlainText.java
//SOURCES PlayerStory.java
//SOURCES Players.java
//SOURCES Plot.java
//SOURCES RatioPlots.java
//SOURCES Report.java
//SOURCES ResearchReports.java
//SOURCES Scorecard.java
//SOURCES Words.java

/** Tables, plots, terminal text and pages. */
@NullMarked
package fairdecide.report;

import org.jspecify.annotations.NullMarked;
