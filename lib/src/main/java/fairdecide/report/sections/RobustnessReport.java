package fairdecide.report.sections;

import fairdecide.experiment.Robustness;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Fractions;
import fairdecide.model.Outcome;
import fairdecide.report.Report;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.FramedChart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.Palette;
import fairdecide.report.plots.Shapes;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Writes the report and the plot of how often each decision survives noise. */
public final class RobustnessReport {
    private static final int MOST_BARS = 20;

    private final Robustness robustness;
    private final Outcome outcome;
    private final Vocabulary words;

    public RobustnessReport(Robustness robustness) {
        this.robustness = robustness;
        outcome = robustness.result().outcome();
        words = new Vocabulary(outcome.instance());
    }

    /** The warnings that both the terminal and the report give. */
    public static List<String> warnings(Robustness robustness) {
        return Stream.of(
                        HowDecided.warning(robustness.result()).orElse(""),
                        robustness.unproved() == 0
                                ? ""
                                : "Time ran out before a proof in " + Words.counted(robustness.unproved(), "trial")
                                        + ", so some changes may be due to that. A higher --time-limit may get further.",
                        robustness.isComplete()
                                ? ""
                                : "The run was stopped after " + Words.counted(robustness.draws(), "trial") + ".")
                .filter(warning -> !warning.isEmpty())
                .toList();
    }

    private String method() {
        return "In each of " + Words.counted(robustness.draws(), "trial")
                + (words.measure == Vocabulary.Measure.POINTS
                        ? ", every score above 0 was moved up or down"
                        : ", every vote was made stronger or weaker")
                + " at random, by up to " + Fractions.decimalText(robustness.percent()) + "% of that " + words.person
                + (words.measure == Vocabulary.Measure.POINTS ? "'s highest score" : "'s strongest vote")
                + ". The decision was then made again.";
    }

    public Document report(Report.Detail detail) {
        Document report = Opening.of("How robust the decision is", words);
        warnings(robustness).forEach(report::warn);
        Map<Integer, Robustness.Survival> of = new LinkedHashMap<>();
        robustness.decisions().forEach(decision -> of.put(decision.issue(), decision));
        long firm = of.values().stream()
                .filter(decision -> decision.survived() == robustness.draws())
                .count();
        String edits = Edits.between(robustness.original(), robustness.result(), words);
        if (!edits.isEmpty()) {
            report.heading("Changes that were made first")
                    .paragraph(edits + " The decisions below are those after these changes.");
        }
        report.heading("Would slightly different scores change the decision?").paragraph(method());
        if (robustness.draws() > 0) {
            report.paragraph("The whole outcome stayed the same in " + Words.count(robustness.unchanged())
                    + " of the trials. "
                    + (firm == 0
                            ? "No single decision stayed the same in all of them."
                            : "The decision on " + Words.count(firm) + " of the " + words.issues(of.size())
                                    + " never changed.")
                    + " A decision that often changes was a close call, and those are listed first.");
            if (detail == Report.Detail.PAGE) {
                report.plot(this::plot);
            }
            IntFunction<Robustness.Survival> survival = t -> Objects.requireNonNull(of.get(t));
            Decisions.add(
                    report,
                    words,
                    detail,
                    List.copyOf(of.keySet()),
                    List.of(
                            new Decisions.Column(
                                    outcome.instance().isGoods() ? "Goes to" : "Chosen",
                                    t -> words.cell(t, outcome.choice(t))),
                            new Decisions.Column(
                                    "Stays the same",
                                    t -> Words.percent(survival.apply(t).survived(), robustness.draws())),
                            new Decisions.Column(
                                    "Most often replaced by",
                                    t -> survival.apply(t).rival().isPresent()
                                            ? words.cell(
                                                    t, survival.apply(t).rival().getAsInt())
                                            : "")));
        }
        HowDecided.addTo(report, robustness.result(), words);
        return Technical.of(
                report,
                outcome.instance(),
                detail,
                part -> part.paragraph(
                        "The seed was " + robustness.seed() + ". " + Technical.status(robustness.result())));
    }

    public FramedChart plot() {
        List<Robustness.Survival> all = robustness.decisions();
        List<Robustness.Survival> shown = all.subList(0, Math.min(MOST_BARS, all.size()));
        Chart chart = new Chart(Scale.numbers("Percent of trials").between(0, 100));
        chart.caption = method()
                + (shown.size() < all.size()
                        ? " These are the " + shown.size() + " least robust of " + words.issues(all.size()) + "."
                        : "");
        Mechanism rule = robustness.result().mechanism();
        chart.panel(
                        Scale.names(
                                "",
                                Labels.of(
                                        shown.stream()
                                                .map(decision -> outcome.instance()
                                                        .issues()
                                                        .get(decision.issue()))
                                                .toList(),
                                        Labels.SHORT)),
                        1)
                .add(Mark.horizontalBars(
                        "",
                        Palette.of(rule, List.of(rule)),
                        Shapes.centres(shown.size(), 0, 1),
                        Shapes.values(shown, decision -> 100.0 * decision.survived() / Math.max(1, robustness.draws())),
                        Shapes.thickness(1)));
        return new FramedChart("How often each decision stays the same", 130 + 28 * shown.size(), chart);
    }
}
