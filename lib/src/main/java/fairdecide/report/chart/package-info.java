//SOURCES Chart.java FreeChartAxes.java FreeChartMarks.java Mark.java Picture.java PlotFiles.java
//SOURCES PlotlyChart.java Scale.java TablesawFigure.java

/** A plot as data, and the two ways to draw it: by Plotly in a page, and by JFreeChart as a picture. Not API. */
@NullMarked
package fairdecide.report.chart;

import org.jspecify.annotations.NullMarked;
