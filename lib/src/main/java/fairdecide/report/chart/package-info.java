//SOURCES Chart.java FramedChart.java FreeChartAxes.java FreeChartMarks.java Mark.java Picture.java
//SOURCES PlotFiles.java PlotlyChart.java Scale.java TablesawFigure.java

/** A plot as data, and the two ways to draw it: by Plotly in a page, and by JFreeChart as a picture. Not API. */
@NullMarked
package fairdecide.report.chart;

import org.jspecify.annotations.NullMarked;
