package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.Hunt;
import fairdecide.experiment.Paper;
import fairdecide.experiment.Runs;
import fairdecide.experiment.Summary;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.io.Inspection;
import fairdecide.io.notebook.Kernel;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.report.chart.Picture;
import fairdecide.report.chart.PlotFiles;
import fairdecide.search.Budget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.plotly.components.Figure;

/** Shows things where the code runs: as HTML in a notebook, and as text anywhere else. */
public final class Display {
    private static final int MOST_ROWS = 40;
    /** Tablesaw names the columns of a summary as in "Mean [rrs]". */
    private static final Pattern SUMMARY = Pattern.compile(
            "(\\w* ?Mean|Median|Sum|Range|\\w* ?Variance|Std\\. Deviation|\\w+ (Quartile|Percentile)) \\[.+]");

    private Display() {}

    public static void show(Object thing) {
        Optional<Report> report = reportOn(thing, Report.Detail.BRIEF);
        Optional<Kernel> kernel = Kernel.current();
        if (report.isEmpty()) {
            System.out.println(text(thing).stripTrailing());
        } else if (kernel.isPresent()) {
            showInNotebook(kernel.get(), thing, report.get());
        } else if (report.get().isDrawing()) {
            System.out.println((thing instanceof Plot ? thing : "plot") + ", saved as "
                    + saveTemporarily(report.get()).toUri());
        } else {
            System.out.println(report.get().toString().stripTrailing());
        }
    }

    /** A plot is a picture, which shows even where scripts may not run. */
    private static void showInNotebook(Kernel kernel, Object thing, Report report) {
        if (thing instanceof Plot plot) {
            Optional<String> obstacle = Picture.obstacle();
            if (obstacle.isEmpty()) {
                Picture picture = PlotFiles.withFontsChecked(plot.picture(), Kernel::note);
                kernel.showPicture(
                        picture::image,
                        picture::png,
                        plot.toString(),
                        plot.frame.sized() ? OptionalInt.of(plot.frame.width()) : OptionalInt.empty());
                return;
            }
            Kernel.note(
                    "note: " + obstacle.get() + ". The plot is shown as HTML instead, which needs a trusted notebook.");
        }
        kernel.showHtml(Html.fragment(report));
    }

    /** The table of a result of any kind; {@code rows} chooses among several. */
    public static Table table(Object thing, @Nullable String rows) {
        return Tables.of(thing, rows);
    }

    /** The report that {@link #show} makes of a thing, in the given detail. Empty if it has only its own text. */
    public static Optional<Report> reportOn(Object thing, Report.Detail detail) {
        Report report = null;
        if (thing instanceof Result result) {
            report = DecisionReports.of(new Decision(result, result.audit(Budget.standard())), detail);
        } else if (thing instanceof Decision decision) {
            report = DecisionReports.of(decision, detail);
        } else if (thing instanceof Audit audit) {
            report = DecisionReports.of(audit, detail);
        } else if (thing instanceof Outcome outcome) {
            report = DecisionReports.of(Audit.of(outcome, Budget.standard()), detail);
        } else if (thing instanceof Finder.Answer answer) {
            report = DecisionReports.of(answer, answer.audit(Budget.standard()).orElse(null), detail);
        } else if (thing instanceof Lottery lottery) {
            report = DecisionReports.of(lottery, null, detail);
        } else if (thing instanceof Comparison comparison) {
            report = ComparisonReports.of(comparison, detail);
        } else if (thing instanceof WhatIf.Change change) {
            report = ComparisonReports.of(change, detail);
        } else if (thing instanceof SweepResult sweep) {
            report = ComparisonReports.of(sweep, detail);
        } else if (thing instanceof Summary summary) {
            report = ResearchReports.of(summary, detail);
        } else if (thing instanceof Runs runs) {
            report = ResearchReports.of(runs, detail);
        } else if (thing instanceof Hunt.Catch caught) {
            report = ResearchReports.of(caught);
        } else if (thing instanceof Paper paper) {
            report = ResearchReports.of(paper);
        } else if (thing instanceof Inspection inspection) {
            report = InspectionReport.of(inspection, detail);
        } else if (thing instanceof Instance instance) {
            report = new Report("").paragraph(Words.size(instance)).about(instance.origin());
            ResearchReports.addInstance(report, instance);
        } else if (thing instanceof Table table) {
            report = of(table, detail == Report.Detail.BRIEF ? MOST_ROWS : table.rowCount());
        } else if (thing instanceof Plot plot) {
            report = plot.interactive();
        } else if (thing instanceof Figure figure) {
            report = new Report("").add(new Report.Foreign(figure));
        }
        return Optional.ofNullable(thing instanceof Report made ? made : report);
    }

    private static String text(Object thing) {
        if (thing instanceof List<?> items) {
            return items.stream().map(Display::text).toList().toString();
        }
        if (thing instanceof Optional<?> maybe) {
            return maybe.map(Display::text).orElse("none");
        }
        return thing instanceof BigFraction exact ? Fractions.text(exact) : String.valueOf(thing);
    }

    private static Report of(Table table, int mostRows) {
        if (table.columnCount() == 0) {
            return new Report("").paragraph("A table without columns.");
        }
        String alignment = table.columns().stream()
                .map(column -> column instanceof NumericColumn<?> ? "r" : "l")
                .collect(Collectors.joining());
        Report report = new Report("");
        Report.Grid grid = report.grid(alignment).cells(table.columns(), Column::name);
        IntStream.range(0, Math.min(table.rowCount(), mostRows))
                .forEach(r -> grid.row().cells(table.columns(), column -> cell(column, r)));
        if (table.rowCount() > mostRows) {
            report.paragraph("The first " + mostRows + " of " + table.rowCount() + " rows.");
        }
        boolean blankSummary = table.columns().stream()
                .anyMatch(column -> column instanceof DoubleColumn
                        && SUMMARY.matcher(column.name()).matches()
                        && column.countMissing() > 0);
        return blankSummary
                ? report.paragraph(
                        "A summary is blank if its values are all missing, or if one is infinite. Summarise finite(table) to leave those out.")
                : report;
    }

    private static String cell(Column<?> column, int row) {
        if (column.isMissing(row)) {
            return "";
        }
        if (column.get(row) instanceof Double number) {
            return number.isInfinite() || Math.abs(number) < 1e-4
                    ? Words.measured(number)
                    : Words.decimal(number, Math.abs(number) < 0.01 ? 6 : 3);
        }
        return String.valueOf(column.get(row));
    }

    private static Path saveTemporarily(Report plot) {
        try {
            Path file = Files.createTempFile("fairdecide-", ".html");
            plot.save(file.toString());
            return file;
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    public static void savePage(Object thing, String file) {
        if (thing instanceof Plot plot) {
            plot.save(file);
            return;
        }
        reportOn(thing, Report.Detail.PAGE)
                .orElseThrow(() -> new InputException(
                        "There is no page for a " + thing.getClass().getSimpleName() + "."))
                .save(file);
    }
}
