package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.Hunt;
import fairdecide.experiment.Paper;
import fairdecide.experiment.Robustness;
import fairdecide.experiment.Runs;
import fairdecide.experiment.Summary;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.io.Inspection;
import fairdecide.io.notebook.Kernel;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.RuleCheck;
import fairdecide.mechanisms.Why;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.report.chart.Picture;
import fairdecide.report.chart.PlotFiles;
import fairdecide.report.layout.Document;
import fairdecide.report.layout.Html;
import fairdecide.report.tables.TableSection;
import fairdecide.report.tables.Tables;
import fairdecide.search.Budget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/** Shows things where the code runs: as HTML in a notebook, and as text anywhere else. */
public final class Display {
    /** Everything that has a report, with the way to make it. The first row whose type fits is used. */
    private static final List<Kind<?>> KINDS = List.of(
            new Kind<>(
                    Result.class,
                    (result, detail) ->
                            DecisionReports.of(new Decision(result, result.audit(Budget.standard())), detail)),
            new Kind<>(Decision.class, DecisionReports::of),
            new Kind<>(Audit.class, DecisionReports::of),
            new Kind<>(
                    Outcome.class,
                    (outcome, detail) -> DecisionReports.of(Audit.of(outcome, Budget.standard()), detail)),
            new Kind<>(
                    Finder.Answer.class,
                    (answer, detail) -> DecisionReports.of(
                            answer, answer.audit(Budget.standard()).orElse(null), detail)),
            new Kind<>(Lottery.class, (lottery, detail) -> DecisionReports.of(lottery, null, detail)),
            new Kind<>(Comparison.class, ComparisonReports::of),
            new Kind<>(WhatIf.Change.class, ComparisonReports::of),
            new Kind<>(SweepResult.class, ComparisonReports::of),
            new Kind<>(Robustness.class, ComparisonReports::of),
            new Kind<>(Why.class, WhyReports::of),
            new Kind<>(Why.Calls.class, WhyReports::of),
            new Kind<>(
                    RuleCheck.class,
                    (check, detail) -> DecisionReports.of(check, Audit.of(check.outcome(), Budget.standard()), detail)),
            new Kind<>(Summary.class, ResearchReports::of),
            new Kind<>(Runs.class, ResearchReports::of),
            new Kind<>(Hunt.Catch.class, (caught, detail) -> ResearchReports.of(caught)),
            new Kind<>(Paper.class, (paper, detail) -> ResearchReports.of(paper)),
            new Kind<>(Instance.class, (instance, detail) -> ResearchReports.of(instance)),
            new Kind<>(Inspection.class, InspectionReport::of),
            new Kind<>(Table.class, (table, detail) -> new Report(TableSection.of(table, detail))),
            new Kind<>(Plot.class, (plot, detail) -> plot.interactive()),
            new Kind<>(
                    Figure.class, (figure, detail) -> new Report(new Document("").add(new Document.Foreign(figure)))),
            new Kind<>(Report.class, (report, detail) -> report));

    private record Kind<T>(Class<T> type, BiFunction<T, Report.Detail, Report> report) {
        Report reportOn(Object thing, Report.Detail detail) {
            return report.apply(type.cast(thing), detail);
        }
    }

    private Display() {}

    public static void show(Object thing) {
        Optional<Report> report = reportOn(thing, Report.Detail.BRIEF);
        Optional<Kernel> kernel = Kernel.current();
        if (report.isEmpty()) {
            System.out.println(text(thing).stripTrailing());
        } else if (kernel.isPresent()) {
            showInNotebook(kernel.get(), thing, report.get());
        } else if (report.get().document.isDrawing()) {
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
        kernel.showHtml(Html.fragment(report.document));
    }

    /** The table of a result of any kind; {@code rows} chooses among several. */
    public static Table table(Object thing, @Nullable String rows) {
        return Tables.of(thing, rows);
    }

    /** The report that {@link #show} makes of a thing, in the given detail. Empty if it has only its own text. */
    public static Optional<Report> reportOn(Object thing, Report.Detail detail) {
        return KINDS.stream()
                .filter(kind -> kind.type().isInstance(thing))
                .findFirst()
                .map(kind -> kind.reportOn(thing, detail));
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
