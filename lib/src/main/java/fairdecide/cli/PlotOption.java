package fairdecide.cli;

import fairdecide.io.SafeFiles;
import fairdecide.report.Plot;
import fairdecide.report.chart.PlotFiles;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --plot}. */
final class PlotOption {
    @Option(names = "--plot", paramLabel = "FILE", description = "Also save the plot, as .png, .svg or .html.")
    @Nullable
    String file;

    /** Refuses, before any work, a picture format that cannot be written. */
    void check() {
        if (file != null) {
            PlotFiles.checkPlot(SafeFiles.path(file));
        }
    }

    void save(Supplier<Plot> plot, Terminal terminal) {
        if (file != null) {
            // A command opens no window, so a display that cannot be reached must not stop it.
            System.getProperties().putIfAbsent("java.awt.headless", "true");
            terminal.note("Wrote " + plot.get().save(SafeFiles.path(file), terminal::note) + ".");
        }
    }
}
