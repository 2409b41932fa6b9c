package fairdecide.report.chart;

import fairdecide.report.PlainText;

/** A chart with its title and size, which is all that is needed to draw it. Users get it wrapped in a {@code Plot}. */
public record FramedChart(Chart chart, Chart.Frame frame) {
    private static final int WIDTH = 880;

    /** A chart of the usual width. The height is in the pixels of a web page. */
    public FramedChart(String title, int height, Chart chart) {
        this(chart, new Chart.Frame(PlainText.safe(title), WIDTH, height, false, null, null));
    }
}
