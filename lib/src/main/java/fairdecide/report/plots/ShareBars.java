package fairdecide.report.plots;

import fairdecide.mechanisms.majority.Satisfaction;
import fairdecide.model.Instance;
import fairdecide.model.Ratio;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.FramedChart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Draws what each player gets as a percentage of her best, with marks at the shares that she is owed. */
public final class ShareBars {
    private static final int MOST_PLAYERS = 30;

    private ShareBars() {}

    /** A bar for each player. Its part of her best runs from 0 to 1, and is not a number if she can get nothing. */
    public record Series(String name, String colour, IntToDoubleFunction part) {}

    /**
     * Of a crowd, those who are worst off in the first series are shown.
     *
     * @param allShares whether to mark the round robin and pessimistic shares too, where they mean something
     */
    public static FramedChart of(
            String title, Vocabulary words, Satisfaction satisfaction, List<Series> series, boolean allShares) {
        Instance instance = words.instance;
        List<Integer> shown =
                Players.lowest(instance, series.get(0).part(), series.size() > 2 ? MOST_PLAYERS / 3 : MOST_PLAYERS);
        Chart chart = new Chart(Scale.numbers("Percent of their best").between(0, 100));
        chart.caption = "100% is " + words.best() + ". The diamond marks a fair share."
                + (shown.size() < instance.playerCount()
                        ? " These are the " + shown.size() + " worst off of " + words.people(instance.playerCount())
                                + "."
                        : "");
        List<String> names =
                Labels.of(shown.stream().map(i -> Words.player(instance, i)).toList(), Labels.SHORT);
        Chart.Panel panel = chart.panel(Scale.names("", names), 1);
        Function<IntToDoubleFunction, double[]> percents = part ->
                Shapes.values(shown, i -> Double.isNaN(part.applyAsDouble(i)) ? 0 : 100 * part.applyAsDouble(i));
        List<String> legend = Labels.of(series.stream().map(Series::name).toList(), Labels.SHORT);
        for (int k = 0; k < series.size(); k++) {
            double[] centres = Shapes.centres(names.size(), k, series.size());
            panel.add(Mark.horizontalBars(
                    legend.get(k),
                    series.get(k).colour(),
                    centres,
                    percents.apply(series.get(k).part()),
                    Shapes.thickness(series.size())));
        }
        double[] rows = Shapes.centres(shown.size(), 0, 1);
        Function<IntFunction<BigFraction>, double[]> owed = amount -> percents.apply(i -> satisfaction.canGetAnything(i)
                ? Ratio.of(amount.apply(i), satisfaction.best(i)).doubleValue()
                : Double.NaN);
        panel.add(Mark.points(
                "Fair share",
                Chart.INK,
                Mark.Symbol.DIAMOND,
                13,
                owed.apply(i -> satisfaction.best(i).multiply(instance.weights().part(i))),
                rows));
        if (allShares && !instance.isConstrained() && !Players.outnumberIssues(instance)) {
            panel.add(Mark.points("RRS", Chart.INK, Mark.Symbol.CIRCLE, 11, owed.apply(instance.shares()::rrs), rows));
            panel.add(Mark.points(
                    "PPS", Chart.INK, Mark.Symbol.TRIANGLE_UP, 10, owed.apply(instance.shares()::pps), rows));
        }
        return new FramedChart(title, 130 + 20 * (series.size() / 4) + shown.size() * (22 + 8 * series.size()), chart);
    }
}
