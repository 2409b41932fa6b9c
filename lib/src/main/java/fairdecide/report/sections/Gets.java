package fairdecide.report.sections;

import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.mechanisms.majority.Satisfaction;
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
import fairdecide.report.plots.ShareBars;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes what each person gets from one or more outcomes, as a percentage of her best. A small group is listed and
 * plotted person by person. A crowd is counted in bands, and its members can look themselves up on a page.
 */
public final class Gets {
    private static final int MOST_GROUPS = 15;

    private final Setting setting;
    private final Vocabulary words;
    private final Instance instance;
    private final Satisfaction satisfaction;
    private final List<Shown> outcomes;

    /** An outcome with its name and its colour in a plot. */
    public record Shown(String name, String colour, Outcome outcome) {}

    /** The first outcome is the main one. */
    public Gets(Setting setting, List<Shown> outcomes) {
        this.setting = setting;
        this.outcomes = outcomes;
        words = setting.words;
        instance = setting.instance;
        satisfaction = setting.satisfaction;
    }

    /** An outcome beside the obvious choice, if that is another. */
    public static Gets of(Setting setting, Majority majority, @Nullable Mechanism chooser) {
        Shown here = new Shown(
                "This outcome",
                chooser == null ? Palette.nth(0) : Palette.of(chooser, List.of(chooser)),
                majority.outcome);
        Shown obvious = new Shown(ObviousChoice.label(majority), Palette.NEUTRAL, majority.rule);
        return new Gets(setting, majority.outcome.equals(majority.rule) ? List.of(here) : List.of(here, obvious));
    }

    public void addTo(Document report) {
        report.heading("What each " + words.person + " gets").paragraph(setting.percentages());
        if (setting.isPage()) {
            report.plot(setting.isCrowd() ? this::bandsPlot : () -> peoplePlot(false));
        }
        if (setting.isCrowd()) {
            addBands(report);
        }
        if (!setting.isCrowd() || setting.detail != Report.Detail.BRIEF) {
            addPeople(report);
        }
        addGroups(report);
    }

    private void addPeople(Document report) {
        Map<String, String> groups = instance.origin().groups();
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        if (!groups.isEmpty()) {
            columns.put(
                    "Group",
                    i -> Words.group(groups.getOrDefault(instance.players().get(i), "-")));
        }
        if (!instance.weights().areOnes()) {
            columns.put("Weight", i -> Words.number(instance.weight(i)));
        }
        columns.put(
                words.measure == Vocabulary.Measure.MONEY
                        ? words.inMoney("Their best")
                        : "Their best (" + words.units() + ")",
                i -> Words.number(satisfaction.best(i)));
        Document.Grid grid = Players.tableIn(report, words, instance.playerCount())
                .grid(groups.isEmpty() ? "lr" : "llr", Words.capital(words.person))
                .cells(List.copyOf(columns.keySet()), heading -> heading)
                .cells(outcomes, Shown::name);
        List<IntFunction<String>> cells = List.copyOf(columns.values());
        IntStream.range(0, instance.playerCount())
                .forEach(i -> grid.row(Words.player(instance, i))
                        .cells(cells, cell -> cell.apply(i))
                        .cells(outcomes, shown -> setting.withPercent(shown.outcome(), i)));
    }

    private void addBands(Document report) {
        List<int[]> counts = outcomes.stream()
                .map(shown -> satisfaction.counts(shown.outcome()))
                .toList();
        Document.Grid grid =
                report.grid("lr", Words.capital(words.people()) + " who get").cells(outcomes, Shown::name);
        IntStream.range(0, Satisfaction.BANDS.size())
                .forEach(band -> grid.row(Satisfaction.BANDS.get(band) + (band == 0 ? "" : " of their best"))
                        .cells(counts, count -> Words.count(count[band])));
        long silent = instance.playerCount() - satisfaction.players().count();
        if (silent > 0) {
            report.paragraph("The table does not count another " + words.people(silent)
                    + ", who expressed no preference"
                    + (instance.isConstrained() ? " for anything that is possible" + words.within() : "") + ".");
        }
    }

    /** For each outcome, its groups in one order. */
    private List<List<Satisfaction.Group>> groups() {
        return outcomes.stream()
                .map(shown -> satisfaction.ofGroups(shown.outcome(), shown.outcome()))
                .toList();
    }

    private void addGroups(Document report) {
        List<List<Satisfaction.Group>> under = groups();
        List<Satisfaction.Group> groups = under.get(0);
        if (groups.isEmpty()) {
            return;
        }
        report.heading("What each group gets")
                .paragraph("The file puts the " + words.people() + " in groups"
                        + (setting.isPage() ? ", and the list above shows who is in which" : "")
                        + ". Each figure is the average of what a group's members get, as a percentage of their best.");
        if (setting.isPage()) {
            report.plot(this::groupsPlot);
        }
        int shown = setting.detail == Report.Detail.BRIEF ? Math.min(MOST_GROUPS, groups.size()) : groups.size();
        Document.Grid grid = report.foldIfLong(shown, "Show all " + shown + " groups", "Find a group")
                .grid("lr", "Group", Words.capital(words.people()))
                .cells(outcomes, Shown::name);
        IntStream.range(0, shown)
                .forEach(k -> grid.row(
                                Words.group(groups.get(k).name()),
                                Words.count(groups.get(k).players()))
                        .cells(under, each -> Words.share(each.get(k).satisfaction())));
        if (shown < groups.size()) {
            report.paragraph(
                    "These are the " + shown + " largest of " + groups.size() + " groups. Add --all to see the rest.");
        }
    }

    /** A bar for each person. Researchers also get marks at the round robin and pessimistic shares. */
    public FramedChart peoplePlot(boolean allShares) {
        return ShareBars.of(
                "How much of their best each " + words.person + " gets",
                words,
                satisfaction,
                outcomes.stream()
                        .map(shown -> new ShareBars.Series(
                                shown.name(), shown.colour(), i -> satisfaction.part(shown.outcome(), i)))
                        .toList(),
                allShares);
    }

    public FramedChart bandsPlot() {
        return bars(
                "How many " + words.people() + " get how much",
                "Number of " + words.people(),
                Scale.names("Part of their best", Satisfaction.BANDS),
                k -> IntStream.of(satisfaction.counts(outcomes.get(k).outcome()))
                        .asDoubleStream()
                        .toArray());
    }

    public FramedChart groupsPlot() {
        List<List<Satisfaction.Group>> under = groups().stream()
                .map(groups -> groups.stream()
                        .filter(group -> !Double.isNaN(group.satisfaction()))
                        .toList())
                .toList();
        int shown = Math.min(MOST_GROUPS, under.get(0).size());
        List<Satisfaction.Group> groups = under.get(0).subList(0, shown);
        List<String> names = Labels.of(
                groups.stream().map(group -> Words.group(group.name())).toList(), Labels.SHORT);
        FramedChart plot = bars(
                "What each group gets on average",
                "Percent of their best",
                Scale.names(
                        "Group (size)",
                        IntStream.range(0, shown)
                                .mapToObj(
                                        k -> names.get(k) + " (" + groups.get(k).players() + ")")
                                .toList()),
                k -> Shapes.values(under.get(k).subList(0, shown), group -> 100 * group.satisfaction()));
        plot.chart().caption +=
                Words.note("Smaller, and so not drawn", under.get(0).size() - shown, "group");
        return plot;
    }

    private FramedChart bars(String title, String measure, Scale rows, IntFunction<double[]> valuesOfOutcome) {
        Chart chart = new Chart(Scale.numbers(measure).withZero());
        chart.caption = setting.bestMeans();
        Chart.Panel panel = chart.panel(rows, 1);
        List<String> legend = Labels.of(outcomes.stream().map(Shown::name).toList(), Labels.SHORT);
        int count = 0;
        for (int k = 0; k < outcomes.size(); k++) {
            double[] values = valuesOfOutcome.apply(k);
            count = values.length;
            panel.add(Mark.horizontalBars(
                    legend.get(k),
                    outcomes.get(k).colour(),
                    Shapes.centres(count, k, outcomes.size()),
                    values,
                    Shapes.thickness(outcomes.size())));
        }
        return new FramedChart(title, 140 + (22 + 8 * outcomes.size()) * count, chart);
    }
}
