package fairdecide.report.plots;

import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Shares;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.FramedChart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Draws each player's utility as a bar, with marks at the shares that she is owed. */
public final class ShareBars {
    private static final int MOST_PLAYERS = 30;

    private ShareBars() {}

    /** A bar per player. A player who is not in the instance has none. */
    public record Series(String name, String colour, ToDoubleFunction<String> utility) {
        public static Series of(String name, String colour, Outcome outcome) {
            List<String> players = outcome.instance().players();
            return new Series(
                    name,
                    colour,
                    player -> players.contains(player) ? outcome.utility(player).doubleValue() : 0);
        }
    }

    /** The bars have the colour of the mechanism that chose the outcome, if one did. */
    public static FramedChart of(Outcome outcome, @Nullable Mechanism chooser) {
        String colour = chooser == null ? Palette.NEUTRAL : Palette.of(chooser, List.of(chooser));
        return of("What each player gets and is owed", outcome, List.of(Series.of("utility", colour, outcome)));
    }

    public static FramedChart of(Lottery lottery) {
        Instance instance = lottery.instance();
        ToDoubleFunction<String> expected = player -> lottery.expectedUtility(instance.playerIndex(player));
        List<Series> series = List.of(new Series("expected utility", Palette.NEUTRAL, expected));
        return bars("What each player expects and is owed", instance, Players.worstOff(lottery, MOST_PLAYERS), series);
    }

    /** Several bars for each player. Of a crowd, those who are worst off in this outcome are shown. */
    public static FramedChart of(String title, Outcome outcome, List<Series> series) {
        int room = series.size() > 2 ? MOST_PLAYERS / 3 : MOST_PLAYERS;
        return bars(title, outcome.instance(), Players.worstOff(outcome, room), series);
    }

    private static FramedChart bars(String title, Instance instance, List<Integer> shown, List<Series> series) {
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
        return new FramedChart(title, height, chart);
    }
}
