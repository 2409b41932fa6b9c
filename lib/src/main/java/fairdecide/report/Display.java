package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.Hunt;
import fairdecide.experiment.Paper;
import fairdecide.experiment.Runs;
import fairdecide.experiment.WhatIf;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Shows things where the code runs: as HTML in a notebook, and as text anywhere else. */
public final class Display {
    private static final int MOST_ROWS = 40;
    private static final String MIME = "text/html";

    private Display() {}

    public static void show(Object thing) {
        Optional<Report> report = reportOn(thing, Report.Detail.BRIEF);
        if (report.isPresent() && showInKernel(report.get())) {
            return;
        }
        if (thing instanceof Plot plot) {
            System.out.println(plot + ", saved as " + saveTemporarily(plot).toUri());
        } else {
            System.out.println(
                    report.map(Report::toString).orElseGet(() -> text(thing)).stripTrailing());
        }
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
        } else if (thing instanceof Runs runs) {
            report = ResearchReports.of(runs.summary(), detail);
        } else if (thing instanceof Hunt.Catch caught) {
            report = ResearchReports.of(caught);
        } else if (thing instanceof Paper paper) {
            report = ResearchReports.of(paper);
        } else if (thing instanceof Instance instance) {
            report = new Report("").paragraph(Words.size(instance));
            ResearchReports.addInstance(report, instance);
        } else if (thing instanceof Table table) {
            report = of(table);
        }
        return Optional.ofNullable(
                thing instanceof Plot plot ? plot.asReport() : thing instanceof Report made ? made : report);
    }

    private static String text(Object thing) {
        if (thing instanceof List<?> items) {
            return items.stream().map(Display::text).toList().toString();
        }
        return thing instanceof BigFraction exact ? Fractions.text(exact) : String.valueOf(thing);
    }

    private static Report of(Table table) {
        String alignment = table.columns().stream()
                .map(column -> column instanceof NumericColumn<?> ? "r" : "l")
                .collect(Collectors.joining());
        Report report = new Report("");
        Report.Grid grid = report.grid(alignment).cells(table.columns(), Column::name);
        IntStream.range(0, Math.min(table.rowCount(), MOST_ROWS))
                .forEach(r -> grid.row().cells(table.columns(), column -> cell(column, r)));
        return table.rowCount() > MOST_ROWS
                ? report.paragraph("The first " + MOST_ROWS + " of " + table.rowCount() + " rows.")
                : report;
    }

    private static String cell(Column<?> column, int row) {
        if (column.isMissing(row)) {
            return "";
        }
        if (column.get(row) instanceof Double number) {
            return number.isInfinite() ? "inf" : Words.decimal(number, Math.abs(number) < 0.01 ? 6 : 3);
        }
        return String.valueOf(column.get(row));
    }

    /** By reflection, so that the library depends on no kernel. */
    private static boolean showInKernel(Report report) {
        List<Class<?>> parameters = List.of(Object.class, String[].class);
        Supplier<List<Object>> arguments = () -> List.of(Html.fragment(report), new String[] {MIME});
        return call("io.github.spencerpark.ijava.runtime.Display", parameters, arguments)
                || call("org.dflib.jjava.jupyter.kernel.BaseNotebookStatics", parameters, arguments)
                || call(
                        "org.rapaio.jupyter.kernel.global.Global",
                        List.of(String.class, Object.class),
                        () -> List.of(MIME, Html.fragment(report)));
    }

    private static boolean call(String type, List<Class<?>> parameters, Supplier<List<Object>> arguments) {
        try {
            Class.forName(type)
                    .getMethod("display", parameters.toArray(Class<?>[]::new))
                    .invoke(null, arguments.get().toArray());
            return true;
        } catch (ClassNotFoundException | NoSuchMethodException | IllegalAccessException otherKernel) {
            return false;
        } catch (InvocationTargetException failed) {
            throw new IllegalStateException("The notebook kernel could not display this.", failed);
        }
    }

    private static Path saveTemporarily(Plot plot) {
        try {
            Path file = Files.createTempFile("fairdecide-", ".html");
            plot.save(file.toString());
            return file;
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
