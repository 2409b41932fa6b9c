package fairdecide.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An axis: of numbers, or of names at the positions 0, 1, 2 and so on. */
public final class Scale {
    private static final double MARGIN = 0.03;
    private static final double DAY = 86_400_000;

    final String title;
    final List<String> names;
    /** Where the ticks stand; empty to leave that to the renderer. */
    List<Integer> ticks = List.of();

    boolean isTime;

    private @Nullable Range fixed;
    private boolean withZero;

    record Range(double low, double high) {}

    private Scale(String title, List<String> names) {
        this.title = title;
        this.names = names;
    }

    public static Scale numbers(String title) {
        return new Scale(title, List.of());
    }

    /** Of milliseconds since 1970, shown without a time zone. */
    public static Scale times(String title) {
        Scale scale = numbers(title);
        scale.isTime = true;
        return scale;
    }

    /** As labels of positions they stay text, whatever they look like. A y axis lists them from the top. */
    public static Scale names(String title, List<String> names) {
        return new Scale(title, names)
                .ticks(IntStream.range(0, names.size()).boxed().toList())
                .between(-0.6, Math.max(1, names.size()) - 0.4);
    }

    public Scale between(double low, double high) {
        fixed = new Range(low, high);
        return this;
    }

    public Scale withZero() {
        withZero = true;
        return this;
    }

    public Scale ticks(List<Integer> positions) {
        ticks = positions;
        return this;
    }

    String label(int tick) {
        return names.isEmpty() ? String.valueOf(tick) : names.get(tick);
    }

    /** Bars may stand on the edge, where a line or a point would be cut in half. */
    Range covering(DoubleStream values, boolean onlyBars) {
        if (fixed != null) {
            return fixed;
        }
        DoubleSummaryStatistics seen = values.summaryStatistics();
        if (withZero || seen.getCount() == 0) {
            seen.accept(0);
        }
        double span = MARGIN * seen.getMax() - MARGIN * seen.getMin();
        double size = Math.abs(seen.getMax());
        double margin = span > 1e-12 * size ? span : isTime ? DAY : size == 0 ? 1 : 0.1 * size;
        return new Range(onlyBars && seen.getMin() == 0 ? 0 : seen.getMin() - margin, seen.getMax() + margin);
    }
}
