package fairdecide.report.sections;

import fairdecide.experiment.SweepResult;
import fairdecide.model.Fractions;
import fairdecide.model.Names;
import fairdecide.report.PlainText;
import fairdecide.report.Report;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.FramedChart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.Palette;
import fairdecide.report.plots.Shapes;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Writes the report and the plot of a sweep, in which one utility or the budget runs through a range of values. Both show
 * where decisions change and what the players get.
 */
public final class SweepReport {
    private static final int MOST_LINES = 8;
    private static final int MOST_STRIPS = 14;
    private static final int MOST_ROWS = 30;
    private static final int STRIP_HEIGHT = 28;
    private static final int UTILITY_HEIGHT = 250;
    /** About so many letters fit across the plot, the issues' names included. */
    private static final int LETTERS = 100;

    private static final List<String> STRIP_COLOURS = List.of("#dde5ee", "#f6dfb0", "#c3e6d6", "#efd0e1");

    private final SweepResult sweep;
    private final List<SweepResult.Point> points;
    private final List<String> players;
    /** Under a budget, a crowd is better told by how many get nothing than by a few of its members. */
    private final boolean election;

    public SweepReport(SweepResult sweep) {
        this.sweep = sweep;
        points = sweep.points();
        players = points.get(0).players().stream().map(Words::player).toList();
        election = points.get(0).spent().isPresent() && Players.areCrowd(players.size());
    }

    public Document report(Report.Detail detail) {
        Document report = new Document("What if one number were different?").about(sweep.origin());
        report.paragraph("The " + sweep.name().substring(0, 1).toLowerCase(Locale.ROOT)
                + sweep.name().substring(1) + " is " + text(sweep.current())
                + " as things stand. The decision was made again, by the rule "
                + sweep.mechanism().name() + ", for " + Names.counted(points.size(), "value") + " from "
                + text(points.get(0).value()) + " to "
                + text(points.get(points.size() - 1).value()) + "." + caveats());
        if (detail == Report.Detail.PAGE) {
            report.plot(this::plot);
        }
        addFlips(report.heading("Where the decisions change"));
        addUtilities(report.heading("What people get at each value"), detail);
        return report;
    }

    private static String text(BigFraction value) {
        return Fractions.decimalText(value);
    }

    private String caveats() {
        return (sweep.unfinished() == 0
                        ? ""
                        : " Time ran out before a proof at " + Names.counted(sweep.unfinished(), "value") + ".")
                + (sweep.infeasible().isEmpty()
                        ? ""
                        : " No outcome meets the constraints at "
                                + Words.list(sweep.infeasible().stream()
                                        .map(SweepReport::text)
                                        .toList()) + ".")
                + (sweep.isComplete() ? "" : " The sweep was stopped before it had an outcome for each value.");
    }

    private void addFlips(Document report) {
        if (sweep.flips().isEmpty()) {
            report.paragraph("The outcome is the same at each of these values.");
            return;
        }
        Document.Grid grid = report.grid("l", "Between the values", "Decision", "At the lower", "At the higher", "Tie");
        for (SweepResult.Flip flip : sweep.flips()) {
            grid.row(
                    text(flip.from()) + " and " + text(flip.to()),
                    flip.issue(),
                    flip.before(),
                    flip.after(),
                    tie(flip));
        }
        if (sweep.flips().stream().anyMatch(flip -> flip.tie().orElse(true))) {
            report.paragraph("In a tie, the two choices are exactly as good at one of the two values.");
        }
    }

    public static String tie(SweepResult.Flip flip) {
        return flip.tie().map(tied -> tied ? "yes" : "no").orElse("unknown");
    }

    private void addUtilities(Document report, Report.Detail detail) {
        List<Integer> shown =
                mostAffected(detail == Report.Detail.EVERYONE ? players.size() : election ? 0 : MOST_LINES);
        Document.Grid grid = report.grid("r", "Value");
        points.get(0).spent().ifPresent(spent -> grid.cell("Spent").cell("People with nothing"));
        grid.cells(shown, players::get);
        boolean all = detail != Report.Detail.BRIEF || points.size() <= MOST_ROWS;
        for (int k = 0; k < points.size(); k++) {
            SweepResult.Point point = points.get(k);
            if (all || k == 0 || k == points.size() - 1 || flipsAfter(k - 1) || flipsAfter(k)) {
                grid.row(text(point.value()) + (point.status().equals("feasible") ? " (not proved)" : ""));
                point.spent().ifPresent(spent -> grid.cell(text(spent)).cell(String.valueOf(point.withNothing())));
                grid.cells(shown, i -> Words.number(point.utilities().get(i)));
            }
        }
        String omitted =
                (all ? "" : "These are the first and last values, and those beside a change.") + omitted(shown);
        if (!omitted.isEmpty()) {
            report.paragraph(omitted.strip() + " --all shows everything, and so does table(sweep).");
        }
    }

    private boolean flipsAfter(int point) {
        return !points.get(point).decisions().equals(points.get(point + 1).decisions());
    }

    private String omitted(List<Integer> shown) {
        return shown.isEmpty() || shown.size() == players.size()
                ? ""
                : " Of " + players.size() + " people, these are the " + shown.size() + " whose result varies most.";
    }

    private double[] utilities(int player) {
        return Shapes.values(points, point -> point.utilities().get(player).doubleValue());
    }

    /** In input order. */
    private List<Integer> mostAffected(int room) {
        double[] spread = IntStream.range(0, players.size())
                .mapToObj(i -> DoubleStream.of(utilities(i)).summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .toArray();
        return IntStream.range(0, players.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -spread[i]))
                .limit(room)
                .sorted()
                .toList();
    }

    public FramedChart plot() {
        double[] x = Shapes.values(points, point -> point.value().doubleValue());
        Chart chart = new Chart(Scale.numbers(Labels.withoutMiddle(sweep.name(), 100)));
        List<Integer> shown = mostAffected(election ? 0 : MOST_LINES);
        addLines(chart, x, shown);
        List<String> flipping =
                sweep.flips().stream().map(SweepResult.Flip::issue).distinct().toList();
        List<String> issues = flipping.stream().limit(MOST_STRIPS).toList();
        int stripsHeight = issues.isEmpty() ? 0 : STRIP_HEIGHT * issues.size() + 20;
        List<String> unnamed = new ArrayList<>();
        if (!issues.isEmpty()) {
            List<String> labels = Labels.of(issues, Labels.LONG);
            Chart.Panel strips = chart.panel(Scale.names("", labels), stripsHeight);
            int letters =
                    LETTERS - labels.stream().mapToInt(String::length).max().orElse(0);
            for (int row = 0; row < issues.size(); row++) {
                for (String choice : addStrip(strips, row, issues.get(row), x, letters)) {
                    unnamed.add(Words.label(choice, Labels.SHORT) + " (" + labels.get(row) + ")");
                }
            }
        }
        chart.caption = (issues.isEmpty()
                        ? "No decision flips."
                        : "The strips show the decisions that flip; an edge lies midway between the two values tried.")
                + (unnamed.isEmpty() ? "" : " Too narrow for its name: " + Words.list(unnamed) + ".")
                + Words.note("Without a strip", flipping.size() - issues.size(), "more issue")
                + Words.note(
                        "Flips at which both choices are exactly as good",
                        sweep.flips().stream()
                                .filter(flip -> flip.tie().orElse(false))
                                .count(),
                        "tie")
                + omitted(shown)
                + caveats();
        return new FramedChart(
                (election ? "How many get nothing" : "What each player gets") + " and where decisions flip, by "
                        + sweep.mechanism().name(),
                100 + UTILITY_HEIGHT + stripsHeight,
                chart);
    }

    private void addLines(Chart chart, double[] x, List<Integer> shown) {
        Chart.Panel panel = chart.panel(
                Scale.numbers(election ? "Players with nothing" : "Utility of the outcome")
                        .withZero(),
                UTILITY_HEIGHT);
        List<String> legend = election
                ? List.of("players with nothing")
                : Labels.of(shown.stream().map(players::get).toList(), Labels.LONG);
        List<double[]> lines = election
                ? List.of(Shapes.values(points, SweepResult.Point::withNothing))
                : shown.stream().map(this::utilities).toList();
        for (int k = 0; k < lines.size(); k++) {
            Mark line = Mark.line(legend.get(k), Palette.nth(k), x, lines.get(k));
            panel.add(x.length <= MOST_ROWS ? line.marked(Mark.Symbol.CIRCLE, 6) : line)
                    .dashed(Palette.dash(k));
        }
        double current = sweep.current().doubleValue();
        if (current >= x[0] && current <= x[x.length - 1]) {
            double top = lines.stream().flatMapToDouble(DoubleStream::of).max().orElse(0);
            Mark now = Mark.line("as things stand", Chart.INK, new double[] {current, current}, new double[] {0, top});
            panel.add(now.thick(1).dashed(List.of(2, 3)));
        }
    }

    /** Returns the choices that it had no room to name. */
    private List<String> addStrip(Chart.Panel strips, int row, String issue, double[] x, int letters) {
        Set<String> named = new HashSet<>();
        List<String> choices = points.stream()
                .map(point -> point.decisions().getOrDefault(issue, ""))
                .toList();
        List<String> distinct = choices.stream().distinct().toList();
        // Where the issues share their few answers, each answer has one colour.
        List<String> answers = sweep.flips().stream()
                .flatMap(flip -> Stream.of(flip.before(), flip.after()))
                .distinct()
                .toList();
        List<String> coloured = answers.size() <= STRIP_COLOURS.size() ? answers : distinct;
        double left = x[0];
        for (int k = 0; k < x.length; k++) {
            boolean last = k == x.length - 1;
            if (last || !choices.get(k).equals(choices.get(k + 1))) {
                double right = last ? x[k] : (x[k] + x[k + 1]) / 2;
                String colour = STRIP_COLOURS.get(coloured.indexOf(choices.get(k)) % STRIP_COLOURS.size());
                strips.add(Mark.horizontalBars("", colour, new double[] {row}, new double[] {right}, 0.86)
                        .from(left));
                int room = (int) (letters * (right - left) / (x[x.length - 1] - x[0]));
                String name = choices.get(k);
                boolean fits = room >= Math.min(name.length(), 10);
                String label = fits ? Words.label(name, Math.max(10, room)) : "";
                if (fits) {
                    named.add(name);
                }
                strips.add(Mark.label(label, PlainText.safe(name), (left + right) / 2, row));
                left = right;
            }
        }
        return distinct.stream().filter(name -> !named.contains(name)).toList();
    }
}
