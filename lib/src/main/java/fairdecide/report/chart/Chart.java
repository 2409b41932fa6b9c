package fairdecide.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a plot shows: panels of marks, one above the other, over one x axis. */
public final class Chart {
    public static final String INK = "#1c2430";
    static final String AXIS = "#8893a2";
    static final String GRID = "#e6e9ee";
    static final float RULE_WIDTH = 1.25f;
    static final List<Integer> RULE_DASH = List.of(6, 4);

    public final Scale x;
    public String caption = "";

    final List<Panel> panels = new ArrayList<>();
    final List<Rule> rules = new ArrayList<>();

    /** Marks with a y axis of their own. Panels share the height by their weights. */
    public record Panel(Scale y, int weight, List<Mark> marks) {
        public Mark add(Mark mark) {
            marks.add(mark);
            return mark;
        }
    }

    /** A dashed line across every panel. */
    record Rule(String name, double at, boolean vertical) {}

    /** What a user can change. The size is in CSS pixels, and the axis titles stand in for the chart's own if given. */
    public record Frame(
            String title,
            int width,
            int height,
            boolean sized,
            @Nullable String xTitle,
            @Nullable String yTitle) {}

    public Chart(Scale x) {
        this.x = x;
    }

    /** Adds a panel below the others. */
    public Panel panel(Scale y, int weight) {
        Panel panel = new Panel(y, weight, new ArrayList<>());
        panels.add(panel);
        return panel;
    }

    /** A blank name keeps it out of the legend. */
    public void rule(String name, double at, boolean vertical) {
        rules.add(new Rule(name, at, vertical));
    }

    Stream<Mark> marks() {
        return panels.stream().flatMap(panel -> panel.marks().stream());
    }

    /** Lines without points, which stand for the rules in a legend. */
    Stream<Mark> ruleEntries() {
        return rules.stream()
                .filter(rule -> !rule.name().isEmpty())
                .map(rule -> Mark.line(rule.name(), INK, new double[0], new double[0])
                        .thick(RULE_WIDTH)
                        .dashed(RULE_DASH));
    }

    String xTitle(Frame frame) {
        return Objects.requireNonNullElse(frame.xTitle(), x.title);
    }

    String yTitle(Frame frame, Panel panel) {
        return panel.y().title.isEmpty() ? "" : Objects.requireNonNullElse(frame.yTitle(), panel.y().title);
    }

    Scale.Range xRange() {
        return x.covering(
                DoubleStream.concat(marks().flatMapToDouble(mark -> mark.extent(true)), ruled(true)),
                hasOnlyBars(marks()));
    }

    Scale.Range yRange(Panel panel) {
        DoubleStream values = panel.marks().stream().flatMapToDouble(mark -> mark.extent(false));
        return panel.y().covering(DoubleStream.concat(values, ruled(false)), hasOnlyBars(panel.marks().stream()));
    }

    private static boolean hasOnlyBars(Stream<Mark> marks) {
        return marks.allMatch(mark -> mark.kind == Mark.Kind.BARS);
    }

    private DoubleStream ruled(boolean vertical) {
        return rules.stream().filter(rule -> rule.vertical() == vertical).mapToDouble(Rule::at);
    }
}
