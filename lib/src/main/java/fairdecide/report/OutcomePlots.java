package fairdecide.report;

import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import fairdecide.report.plots.Palette;
import fairdecide.report.plots.Shapes;
import fairdecide.report.plots.ShareBars;
import fairdecide.report.plots.ShareBars.Series;
import fairdecide.report.sections.Crowd;
import fairdecide.report.sections.SweepReport;
import fairdecide.report.wording.Words;
import fairdecide.search.Frontier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Plots of outcomes on one instance. */
public final class OutcomePlots {
    private OutcomePlots() {}

    /** Each player's utility against her shares. */
    public static Plot shares(Outcome outcome, @Nullable Mechanism chooser) {
        return new Plot(ShareBars.of(outcome, chooser));
    }

    /** How many players are how satisfied, beside majority rule. */
    public static Plot satisfaction(Result result) {
        return new Plot(new Crowd(new Majority(result.outcome()), result.mechanism()).bandsPlot());
    }

    /** Each group's mean satisfaction, beside majority rule. */
    public static Plot groups(Result result) {
        return new Plot(new Crowd(new Majority(result.outcome()), result.mechanism()).groupsPlot());
    }

    public static Plot shares(Comparison comparison) {
        List<Decision> decisions = comparison.decisions();
        List<Series> series = decisions.stream()
                .map(decision -> Series.of(
                        decision.result().mechanism().name(), colour(decision, decisions), decision.outcome()))
                .toList();
        return new Plot(ShareBars.of(
                "What each player gets, by mechanism", decisions.get(0).outcome(), series));
    }

    public static Plot shares(WhatIf.Change change) {
        Decision after = change.after();
        Series earlier = Series.of("before", Palette.NEUTRAL, change.before().outcome());
        Series later = Series.of("after", colour(after, List.of(after)), after.outcome());
        Plot plot = new Plot(
                ShareBars.of("What each player gets, before and after", after.outcome(), List.of(earlier, later)));
        int dropped = change.before().outcome().instance().playerCount()
                - after.outcome().instance().playerCount();
        plot.chart.caption += " The marks are the shares after the change."
                + Words.note("Dropped, and so not drawn", dropped, "player");
        return plot;
    }

    /** For two players: the Pareto frontier, with each mechanism's point. */
    public static Plot frontier(Comparison comparison) {
        Instance instance = comparison.instance();
        if (instance.playerCount() != 2) {
            throw new InputException(
                    "The frontier is drawn for two players, and this instance has " + instance.playerCount() + ".");
        }
        Chart chart = new Chart(
                Scale.numbers("Utility of " + Words.label(instance.players().get(0), 40))
                        .withZero());
        Chart.Panel panel = chart.panel(
                Scale.numbers("Utility of " + Words.label(instance.players().get(1), 40))
                        .withZero(),
                1);
        List<Frontier.Point> frontier = Frontier.of(instance);
        chart.caption = (frontier.isEmpty()
                        ? (instance.isConstrained()
                                ? "Under constraints the frontier is not drawn."
                                : "The frontier has too many points to draw.")
                        : "Each dot is a pair of utilities on which no outcome improves.")
                + " Rings that share a centre are the same pair.";
        double[] first = Shapes.values(frontier, point -> point.first().doubleValue());
        double[] second = Shapes.values(frontier, point -> point.second().doubleValue());
        panel.add(Mark.line("Pareto optimal", Palette.NEUTRAL, first, second)
                .thick(1)
                .marked(Mark.Symbol.CIRCLE, 7));
        Map<List<BigFraction>, Integer> rings = new HashMap<>();
        for (Decision decision : comparison.decisions()) {
            Outcome outcome = decision.outcome();
            String colour = colour(decision, comparison.decisions());
            int size = 6 + 6 * rings.merge(outcome.utilities(), 1, Integer::sum);
            double[] x = {outcome.utility(0).doubleValue()};
            double[] y = {outcome.utility(1).doubleValue()};
            panel.add(Mark.points(
                    Words.label(decision.result().mechanism().name(), 24), colour, Mark.Symbol.RING, size, x, y));
        }
        chart.rule("proportional shares", instance.shares().prop(0).doubleValue(), true);
        chart.rule("", instance.shares().prop(1).doubleValue(), false);
        return new Plot("The Pareto frontier", 480, chart);
    }

    private static String colour(Decision decision, List<Decision> plotted) {
        List<Mechanism> mechanisms =
                plotted.stream().map(each -> each.result().mechanism()).toList();
        return Palette.of(decision.result().mechanism(), mechanisms);
    }

    /** Each player's utility over the range, above a strip for each decision that flips. */
    public static Plot sweep(SweepResult sweep) {
        return new Plot(new SweepReport(sweep).plot());
    }
}
