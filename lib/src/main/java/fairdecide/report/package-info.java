//SOURCES ComparisonReports.java DecisionReports.java Display.java InspectionReport.java
//SOURCES OutcomePlots.java PlainText.java Plot.java RatioPlots.java Report.java ResearchReports.java
//SOURCES Scorecard.java TablePlots.java WhyReports.java chart/package-info.java
//SOURCES layout/package-info.java plots/package-info.java sections/package-info.java
//SOURCES tables/package-info.java wording/package-info.java

/**
 * The reports, tables and plots that users ask for. The sub-packages hold their parts: {@code sections} and {@code
 * tables} write the content with the help of {@code wording} and {@code plots}, and {@code layout} and {@code chart}
 * turn it into text, pages and pictures.
 */
@NullMarked
package fairdecide.report;

import org.jspecify.annotations.NullMarked;
