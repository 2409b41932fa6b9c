package fairdecide.report.sections;

import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.mechanisms.majority.Satisfaction;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.report.Report;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.FramedChart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.Palette;
import fairdecide.report.plots.Shapes;
import fairdecide.report.wording.Baseline;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the tables and plots for players who are too many to list. They show how many players, and which groups, get
 * what part of the most that they could have had.
 */
public final class Crowd {
    private static final int MOST_GROUPS = 15;
    private static final String HERE = "This outcome";
    private static final String SATISFACTION =
            "Satisfaction is what a player gets, as a part of what deciding everything alone would bring.";

    private final Majority majority;
    private final Instance instance;
    private final @Nullable Mechanism chooser;
    private final Baseline baseline;

    public Crowd(Majority majority, @Nullable Mechanism chooser) {
        this.majority = majority;
        instance = majority.outcome.instance();
        this.chooser = chooser;
        baseline = Baseline.of(majority);
    }

    /** Adds how many players are in each band of satisfaction, with a column for each outcome. */
    public static void addBands(Document report, List<String> names, List<Outcome> outcomes) {
        List<int[]> counts = outcomes.stream().map(Satisfaction::counts).toList();
        Document.Grid grid = report.grid("lr", "Players who get").cells(names, name -> name);
        IntStream.range(0, Satisfaction.BANDS.size())
                .forEach(band ->
                        grid.row(Satisfaction.BANDS.get(band)).cells(counts, count -> String.valueOf(count[band])));
        grid.row("(" + Words.totalUtility(outcomes.get(0).instance()).toLowerCase(Locale.ROOT) + ")")
                .cells(outcomes, outcome -> Words.number(outcome.roundedWelfare()));
        Instance instance = outcomes.get(0).instance();
        long silent = instance.playerCount() - instance.tops().caring();
        report.paragraph("The percentages are of what deciding everything alone would bring."
                + Words.note("Without any preference", silent, "player"));
    }

    public void addBands(Document report, Report.Detail detail) {
        if (detail == Report.Detail.PAGE) {
            report.plot(this::bandsPlot);
        }
        addBands(report, List.of(HERE, baseline.label), List.of(majority.outcome, majority.rule));
    }

    void addGroups(Document report, Report.Detail detail) {
        List<Satisfaction.Group> groups = Satisfaction.ofGroups(majority);
        if (groups.isEmpty()) {
            return;
        }
        report.heading("How each group fares");
        if (detail == Report.Detail.PAGE) {
            report.plot(this::groupsPlot);
        }
        int shown = detail == Report.Detail.BRIEF ? Math.min(MOST_GROUPS, groups.size()) : groups.size();
        Document.Grid grid = report.foldIfLong(shown, "Show all " + shown + " groups", "Find a group")
                .grid("lr", "Group", "Players", "Satisfaction", baseline.label);
        groups.subList(0, shown)
                .forEach(group -> grid.row(
                        Words.group(group.name()),
                        String.valueOf(group.players()),
                        Words.share(group.satisfaction()),
                        Words.share(group.underMajority())));
        report.paragraph("Satisfaction is the mean part of their best that the members get."
                + (shown < groups.size()
                        ? " These are the " + shown + " largest of " + groups.size() + " groups; --all shows the rest."
                        : ""));
    }

    /** A line for each player, in which she can look herself up. */
    void addLines(Document report) {
        Map<String, String> groups = instance.origin().groups();
        List<String> grouped = groups.isEmpty() ? List.of() : List.of("Group");
        Document.Grid grid = Players.tableIn(report, instance.playerCount())
                .grid(groups.isEmpty() ? "lr" : "llr", "Player")
                .cells(grouped, text -> text)
                .cells(List.of("Gets", "Under " + baseline.inSentence()), text -> text);
        for (int i = 0; i < instance.playerCount(); i++) {
            String group = groups.getOrDefault(instance.players().get(i), "-");
            grid.row(Words.player(instance, i))
                    .cells(grouped, heading -> Words.group(group))
                    .cell(Words.number(majority.outcome.utility(i)) + " of "
                            + Words.number(instance.shares().best(i)))
                    .cell(Words.number(majority.rule.utility(i)));
        }
    }

    public FramedChart bandsPlot() {
        Function<Outcome, double[]> counts = outcome ->
                IntStream.of(Satisfaction.counts(outcome)).asDoubleStream().toArray();
        FramedChart plot = bars(
                "How satisfied the players are",
                "Players",
                Scale.names("Satisfaction", Satisfaction.BANDS),
                counts.apply(majority.outcome),
                counts.apply(majority.rule));
        plot.chart().caption = SATISFACTION;
        return plot;
    }

    public FramedChart groupsPlot() {
        List<Satisfaction.Group> all = groups(majority).stream()
                .filter(group -> !Double.isNaN(group.satisfaction()))
                .toList();
        List<Satisfaction.Group> groups = all.subList(0, Math.min(MOST_GROUPS, all.size()));
        List<String> names = Labels.of(
                groups.stream().map(group -> Words.group(group.name())).toList(), Labels.SHORT);
        List<String> sized = IntStream.range(0, names.size())
                .mapToObj(k -> names.get(k) + " (" + groups.get(k).players() + ")")
                .toList();
        FramedChart plot = bars(
                "How satisfied each group is",
                "Mean satisfaction (%)",
                Scale.names("Group (players)", sized),
                Shapes.values(groups, group -> 100 * group.satisfaction()),
                Shapes.values(groups, group -> 100 * group.underMajority()));
        plot.chart().caption =
                SATISFACTION + Words.note("Smaller, and so not drawn", all.size() - groups.size(), "group");
        return plot;
    }

    private FramedChart bars(String title, String measure, Scale rows, double[] here, double[] underRule) {
        String colour = chooser == null ? Palette.nth(0) : Palette.of(chooser, List.of(chooser));
        Chart chart = new Chart(Scale.numbers(measure).withZero());
        Chart.Panel panel = chart.panel(rows, 1);
        panel.add(Mark.horizontalBars(HERE, colour, Shapes.centres(here.length, 0, 2), here, Shapes.thickness(2)));
        panel.add(Mark.horizontalBars(
                baseline.label, Palette.NEUTRAL, Shapes.centres(here.length, 1, 2), underRule, Shapes.thickness(2)));
        return new FramedChart(title, 140 + 38 * here.length, chart);
    }

    /** Refuses an instance whose players are in no groups. */
    public static List<Satisfaction.Group> groups(Majority majority) {
        List<Satisfaction.Group> groups = Satisfaction.ofGroups(majority);
        if (groups.isEmpty()) {
            throw new InputException("The players are in no groups. Load the file with options().groupColumn(...).");
        }
        return groups;
    }
}
