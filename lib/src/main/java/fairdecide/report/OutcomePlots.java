package fairdecide.report;

import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Shares;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import fairdecide.search.Frontier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Plots of outcomes on one instance. */
public final class OutcomePlots {
    private static final int MOST_PLAYERS = 30;

    private OutcomePlots() {}

    /** A bar per player. A player who is not in the instance has none. */
    record Series(String name, String colour, ToDoubleFunction<String> utility) {
        static Series of(String name, String colour, Outcome outcome) {
            List<String> players = outcome.instance().players();
            return new Series(
                    name,
                    colour,
                    player -> players.contains(player) ? outcome.utility(player).doubleValue() : 0);
        }
    }

    /** Each player's utility against her shares. */
    public static Plot shares(Outcome outcome, @Nullable Mechanism chooser) {
        String colour = chooser == null ? Palette.NEUTRAL : Palette.of(chooser, List.of(chooser));
        return bars("What each player gets and is owed", outcome, List.of(Series.of("utility", colour, outcome)));
    }

    /** How many players are how satisfied, beside majority rule. */
    public static Plot satisfaction(Result result) {
        return new Crowd(new Majority(result.outcome()), result.mechanism()).bandsPlot();
    }

    /** Each group's mean satisfaction, beside majority rule. */
    public static Plot groups(Result result) {
        return new Crowd(new Majority(result.outcome()), result.mechanism()).groupsPlot();
    }

    public static Plot shares(Comparison comparison) {
        List<Decision> decisions = comparison.decisions();
        List<Series> series = decisions.stream()
                .map(decision -> Series.of(
                        decision.result().mechanism().name(), colour(decision, decisions), decision.outcome()))
                .toList();
        return bars("What each player gets, by mechanism", decisions.get(0).outcome(), series);
    }

    public static Plot shares(WhatIf.Change change) {
        Decision after = change.after();
        Series earlier = Series.of("before", Palette.NEUTRAL, change.before().outcome());
        Series later = Series.of("after", colour(after, List.of(after)), after.outcome());
        Plot plot = bars("What each player gets, before and after", after.outcome(), List.of(earlier, later));
        int dropped = change.before().outcome().instance().playerCount()
                - after.outcome().instance().playerCount();
        plot.chart.caption += " The marks are the shares after the change."
                + Words.note("Dropped, and so not drawn", dropped, "player");
        return plot;
    }

    static Plot shares(Lottery lottery) {
        Instance instance = lottery.instance();
        ToDoubleFunction<String> expected = player -> lottery.expectedUtility(instance.playerIndex(player));
        List<Series> series = List.of(new Series("expected utility", Palette.NEUTRAL, expected));
        return bars("What each player expects and is owed", instance, Players.worstOff(lottery, MOST_PLAYERS), series);
    }

    private static Plot bars(String title, Outcome outcome, List<Series> series) {
        int room = series.size() > 2 ? MOST_PLAYERS / 3 : MOST_PLAYERS;
        return bars(title, outcome.instance(), Players.worstOff(outcome, room), series);
    }

    private static Plot bars(String title, Instance instance, List<Integer> shown, List<Series> series) {
        int height = 130 + 20 * (series.size() / 4) + shown.size() * (22 + 8 * series.size());
        Chart chart = new Chart(Scale.numbers("Utility (own scale)").withZero());
        chart.caption = "A bar that reaches a mark meets that share."
                + (shown.size() < instance.playerCount()
                        ? " These are the " + shown.size() + " worst off of " + instance.playerCount() + " players."
                        : "");
        List<String> names = shown.stream().map(instance.players()::get).toList();
        Chart.Panel panel = chart.panel(
                Scale.names(
                        "Player",
                        Labels.of(
                                shown.stream()
                                        .map(i -> Words.player(instance, i))
                                        .toList(),
                                Labels.SHORT)),
                1);
        List<String> legend = Labels.of(series.stream().map(Series::name).toList(), Labels.SHORT);
        for (int k = 0; k < series.size(); k++) {
            Series bars = series.get(k);
            double[] centres = Shapes.centres(names.size(), k, series.size());
            panel.add(Mark.horizontalBars(
                    legend.get(k),
                    bars.colour(),
                    centres,
                    Shapes.values(names, bars.utility()),
                    Shapes.thickness(series.size())));
        }
        Shares shares = instance.shares();
        double[] rows = Shapes.centres(shown.size(), 0, 1);
        Function<IntFunction<BigFraction>, double[]> owed =
                share -> Shapes.values(shown, i -> share.apply(i).doubleValue());
        panel.add(Mark.points("Prop", Chart.INK, Mark.Symbol.DIAMOND, 13, owed.apply(shares::prop), rows));
        if (!Players.outnumberIssues(instance)) {
            panel.add(Mark.points("RRS", Chart.INK, Mark.Symbol.CIRCLE, 11, owed.apply(shares::rrs), rows));
            panel.add(Mark.points("PPS", Chart.INK, Mark.Symbol.TRIANGLE_UP, 10, owed.apply(shares::pps), rows));
        }
        return new Plot(title, height, chart);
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
        return new SweepReport(sweep).plot();
    }
}
