package fairdecide.report;

import fairdecide.io.SafeFiles;
import fairdecide.io.notebook.Kernel;
import fairdecide.model.InputException;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.FramedChart;
import fairdecide.report.chart.Picture;
import fairdecide.report.chart.PlotFiles;
import fairdecide.report.layout.Document;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A plot, to {@code show} or to {@link #save}. Immutable; each setter gives a copy. */
public final class Plot {
    private static final int LEAST_SIDE = 200;
    private static final int MOST_SIDE = 4000;

    final Chart chart;
    final Chart.Frame frame;

    Plot(String title, int height, Chart chart) {
        this(new FramedChart(title, height, chart));
    }

    Plot(FramedChart framed) {
        this(framed.chart(), framed.frame());
    }

    private Plot(Chart chart, Chart.Frame frame) {
        this.chart = chart;
        this.frame = frame;
    }

    /** A copy with another title, or with none if it is empty. */
    public Plot title(String text) {
        return new Plot(
                chart,
                new Chart.Frame(
                        PlainText.safe(text),
                        frame.width(),
                        frame.height(),
                        frame.sized(),
                        frame.xTitle(),
                        frame.yTitle()));
    }

    /** A copy with other titles on the horizontal and the vertical axis. */
    public Plot axisTitles(String horizontal, String vertical) {
        return new Plot(
                chart,
                new Chart.Frame(
                        frame.title(),
                        frame.width(),
                        frame.height(),
                        frame.sized(),
                        PlainText.safe(horizontal),
                        PlainText.safe(vertical)));
    }

    /** A copy of another size, in the pixels of a web page. A PNG has twice as many each way, so that it stays sharp. */
    public Plot size(int width, int height) {
        if (Math.min(width, height) < LEAST_SIDE || Math.max(width, height) > MOST_SIDE) {
            throw new InputException("Each side of a plot must be from " + LEAST_SIDE + " to " + MOST_SIDE
                    + " pixels, not " + width + " by " + height + ".");
        }
        return new Plot(chart, new Chart.Frame(frame.title(), width, height, true, frame.xTitle(), frame.yTitle()));
    }

    /** The form with values under the pointer, as in {@code show(plot.interactive())}. A notebook must be trusted to run it. */
    public Report interactive() {
        return new Report(new Document("").plot(this::framed));
    }

    /**
     * Writes a {@code .png}, an {@code .svg}, or else a page that works offline. Any other picture format is refused. On
     * a machine without fonts a picture becomes a page, named like {@code x.png.html}, and a note says so.
     */
    public void save(String file) {
        save(SafeFiles.path(file));
    }

    /** As {@link #save(String)}. */
    public void save(Path file) {
        save(file, Kernel::note);
    }

    /** The same, which returns the file that was written. Not promised to users. */
    public Path save(Path file, Consumer<String> notes) {
        return PlotFiles.save(picture(), interactive()::page, file, notes);
    }

    FramedChart framed() {
        return new FramedChart(chart, frame);
    }

    Picture picture() {
        return new Picture(chart, frame);
    }

    @Override
    public String toString() {
        return "plot: " + frame.title();
    }
}
