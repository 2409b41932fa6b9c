package fairdecide.report;

import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.WhatIf;
import fairdecide.io.Json;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Shares;
import fairdecide.search.Frontier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Plots of outcomes on one instance. */
public final class OutcomePlots {
    private static final int MOST_PLAYERS = 30;
    private static final String NEUTRAL = "#8fa3b8";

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
        String colour = chooser == null ? NEUTRAL : Palette.of(chooser, List.of(chooser));
        return bars("What each player gets and is owed", outcome, List.of(Series.of("utility", colour, outcome)));
    }

    public static Plot shares(Comparison comparison) {
        List<Decision> decisions = comparison.decisions();
        List<Series> series = decisions.stream()
                .map(decision -> Series.of(
                        decision.result().mechanism().name(), colour(decision, decisions), decision.outcome()))
                .toList();
        return bars("What each player gets, by mechanism", decisions.get(0).outcome(), series);
    }

    static Plot shares(WhatIf.Change change) {
        Decision after = change.after();
        Series earlier = Series.of("before", NEUTRAL, change.before().outcome());
        Series later = Series.of("after", colour(after, List.of(after)), after.outcome());
        return bars("What each player gets, before and after", after.outcome(), List.of(earlier, later));
    }

    static Plot shares(Lottery lottery) {
        Instance instance = lottery.instance();
        ToDoubleFunction<String> expected = player -> lottery.expectedUtility(instance.playerIndex(player));
        List<Series> series = List.of(new Series("expected utility", NEUTRAL, expected));
        return bars("What each player expects and is owed", instance, Players.worstOff(lottery, MOST_PLAYERS), series);
    }

    private static Plot bars(String title, Outcome outcome, List<Series> series) {
        int room = series.size() > 2 ? MOST_PLAYERS / 3 : MOST_PLAYERS;
        return bars(title, outcome.instance(), Players.worstOff(outcome, room), series);
    }

    private static Plot bars(String title, Instance instance, List<Integer> shown, List<Series> series) {
        int height = 130 + 20 * (series.size() / 4) + shown.size() * (22 + 8 * series.size());
        Plot plot = new Plot(title, "Utility, on the player's own scale", "Player", height);
        plot.caption = "A bar that reaches a mark meets that share."
                + (shown.size() < instance.playerCount()
                        ? " These are the " + shown.size() + " worst off of " + instance.playerCount() + " players."
                        : "");
        List<String> names = shown.stream().map(instance.players()::get).toList();
        Plot.label(plot.yAxis, names, true);
        plot.xAxis.put("rangemode", "tozero");
        series.forEach(bars -> plot.bars(bars.name(), bars.colour(), Plot.values(names, bars.utility()), true));
        Shares shares = instance.shares();
        double[] positions = IntStream.range(0, shown.size()).asDoubleStream().toArray();
        Function<IntFunction<BigFraction>, double[]> owed =
                share -> Plot.values(shown, i -> share.apply(i).doubleValue());
        plot.points("Prop", Plot.INK, "diamond", 13, owed.apply(shares::prop), positions)
                .put("cliponaxis", false);
        if (instance.issueCount() >= instance.playerCount()) {
            plot.points("RRS", Plot.INK, "circle", 11, owed.apply(shares::rrs), positions)
                    .put("cliponaxis", false);
            plot.points("PPS", Plot.INK, "triangle-up", 10, owed.apply(shares::pps), positions)
                    .put("cliponaxis", false);
        }
        return plot;
    }

    /** For two players: the Pareto frontier, with each mechanism's point. */
    public static Plot frontier(Comparison comparison) {
        Instance instance = comparison.instance();
        if (instance.playerCount() != 2) {
            throw new InputException(
                    "The frontier is drawn for two players, and this instance has " + instance.playerCount() + ".");
        }
        Plot plot = new Plot(
                "The Pareto frontier",
                "Utility of " + Words.shortened(instance.players().get(0), 40),
                "Utility of " + Words.shortened(instance.players().get(1), 40),
                480);
        List<Frontier.Point> frontier = Frontier.of(instance);
        plot.caption = (frontier.isEmpty()
                        ? "The frontier has too many points to draw."
                        : "Each dot is a pair of utilities on which no outcome improves.")
                + " Rings that share a centre are the same pair.";
        double[] first = Plot.values(frontier, point -> point.first().doubleValue());
        double[] second = Plot.values(frontier, point -> point.second().doubleValue());
        plot.line("Pareto optimal", NEUTRAL, first, second)
                .putAll(Json.object("mode", "lines+markers", "line", Json.object("width", 1)));
        Map<List<BigFraction>, Integer> rings = new HashMap<>();
        for (Decision decision : comparison.decisions()) {
            Outcome outcome = decision.outcome();
            String colour = colour(decision, comparison.decisions());
            int size = 6 + 6 * rings.merge(outcome.utilities(), 1, Integer::sum);
            double[] x = {outcome.utility(0).doubleValue()};
            double[] y = {outcome.utility(1).doubleValue()};
            plot.points(decision.result().mechanism().name(), colour, "circle-open", size, x, y);
        }
        plot.rule("proportional shares", instance.shares().prop(0).doubleValue(), true);
        plot.rule("", instance.shares().prop(1).doubleValue(), false);
        plot.xAxis.put("rangemode", "tozero");
        plot.yAxis.put("rangemode", "tozero");
        return plot;
    }

    private static String colour(Decision decision, List<Decision> plotted) {
        List<Mechanism> mechanisms =
                plotted.stream().map(each -> each.result().mechanism()).toList();
        return Palette.of(decision.result().mechanism(), mechanisms);
    }
}
