package fairdecide.report;

import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.Robustness;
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
import fairdecide.report.sections.ChangeReport;
import fairdecide.report.sections.Gets;
import fairdecide.report.sections.RobustnessReport;
import fairdecide.report.sections.RulesReport;
import fairdecide.report.sections.Setting;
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

    private static Setting setting(Instance instance) {
        return new Setting(instance, Report.Detail.PAGE);
    }

    /** Each player's utility as a percentage of her best, against her shares. */
    public static Plot shares(Outcome outcome, @Nullable Mechanism chooser) {
        String colour = chooser == null ? Palette.NEUTRAL : Palette.of(chooser, List.of(chooser));
        return new Plot(new Gets(setting(outcome.instance()), List.of(new Gets.Shown("This outcome", colour, outcome)))
                .peoplePlot(true));
    }

    /** How many players get how much of their best, beside majority rule. */
    public static Plot satisfaction(Result result) {
        return new Plot(Gets.of(setting(result.instance()), new Majority(result.outcome()), result.mechanism())
                .bandsPlot());
    }

    /** What each group gets of its best on average, beside majority rule. */
    public static Plot groups(Result result) {
        Setting setting = setting(result.instance());
        Majority majority = new Majority(result.outcome());
        setting.satisfaction.requireGroups(majority);
        return new Plot(Gets.of(setting, majority, result.mechanism()).groupsPlot());
    }

    public static Plot shares(Comparison comparison) {
        return new Plot(new Gets(setting(comparison.instance()), RulesReport.shown(comparison)).peoplePlot(true));
    }

    public static Plot shares(WhatIf.Change change) {
        return new Plot(new ChangeReport(change, Report.Detail.PAGE).plot(true));
    }

    /** How often each decision survives noise. */
    public static Plot robustness(Robustness robustness) {
        return new Plot(new RobustnessReport(robustness).plot());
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
