package fairdecide.cli;

import fairdecide.experiment.Inputs;
import fairdecide.io.Loader;
import fairdecide.io.ResultJson;
import fairdecide.io.SafeFiles;
import fairdecide.model.InputException;
import fairdecide.report.Report;
import fairdecide.report.chart.PlotFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a report goes. */
public final class OutputOptions {
    @Option(names = "--json", description = "Print one JSON object per input instead of text.")
    boolean json;

    @Option(names = "--all", description = "Show every player and decision, however many there are.")
    boolean all;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page that works offline.")
    @Nullable
    String html;

    private final List<Report> pages = new ArrayList<>();

    /** Refuses, before any work, outputs that cannot be written or would replace an input or each other. */
    public void check(List<String> inputs, CsvOption csv) {
        check(inputs, csv, new PlotOption());
    }

    /** The same for a what-if, which may also save a plot. */
    public void check(List<String> inputs, CsvOption csv, EditOptions edits) {
        edits.check(csv);
        check(inputs, csv, edits.plot);
    }

    private void check(List<String> inputs, CsvOption csv, PlotOption plot) {
        requireApart("--csv and --html", csv.file, html);
        requireApart("--csv and --plot", csv.file, plot.file);
        requireApart("--html and --plot", html, plot.file);
        plot.check();
        if (html != null) {
            PlotFiles.checkPage(SafeFiles.path(html));
        }
        List<Path> read = new ArrayList<>();
        for (String input : inputs) {
            if (!Inputs.isExample(input)) {
                read.addAll(
                        input.equals("-") ? List.of(Path.of("/dev/stdin")) : Loader.filesRead(SafeFiles.path(input)));
            }
        }
        Stream.of(html, csv.file, plot.file)
                .filter(Objects::nonNull)
                .forEach(target -> SafeFiles.checkTarget(SafeFiles.path(target), read));
    }

    public void check(List<String> inputs) {
        check(inputs, new CsvOption());
    }

    /** Prints a result as text or JSON, and adds it to the page if there is one. */
    public void emit(Terminal terminal, Supplier<Object> asJson, Function<Report.Detail, Report> report) {
        if (json) {
            Object value = asJson.get();
            if (value instanceof Map<?, ?> keys && !terminal.origin.summary().isEmpty()) {
                Map<Object, Object> withReading = new LinkedHashMap<>(keys);
                withReading.put("reading", ResultJson.of(terminal.origin));
                value = withReading;
            }
            terminal.printJson(value);
        } else {
            terminal.print("\n" + report.apply(all ? Report.Detail.EVERYONE : Report.Detail.BRIEF));
        }
        if (html != null) {
            pages.add(report.apply(Report.Detail.PAGE));
            String file = html;
            // Once for all inputs, since a pipe would keep every version.
            terminal.whenDone = () -> {
                Report.joining(pages)
                        .madeBy(terminal.command, terminal.warnings)
                        .save(file);
                terminal.note("Wrote " + file + ".");
            };
        }
    }

    private static void requireApart(String options, @Nullable String one, @Nullable String other) {
        if (one != null && other != null && isSamePath(one, other)) {
            throw new InputException(options + " name the same file. Give each its own.");
        }
    }

    static boolean isSamePath(String name, String other) {
        Path path = SafeFiles.path(name).toAbsolutePath().normalize();
        return path.equals(SafeFiles.path(other).toAbsolutePath().normalize());
    }
}
