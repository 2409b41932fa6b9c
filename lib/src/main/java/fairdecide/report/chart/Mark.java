package fairdecide.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A series of one kind and colour. Coordinates are finite, and a blank name keeps it out of the legend. */
public final class Mark {
    enum Kind {
        LINE,
        POINTS,
        BARS,
        LABEL
    }

    public enum Symbol {
        CIRCLE,
        RING,
        DIAMOND,
        TRIANGLE_UP,
        TRIANGLE_RIGHT
    }

    final Kind kind;
    final String name;
    /** {@code #rrggbb}, or {@code #rrggbbaa}. */
    final String colour;

    final double[] x;
    final double[] y;
    /** Of a line or a bar. */
    double thickness = 2;
    /** The lengths of a dash and of a gap; empty for a solid line. */
    List<Integer> dash = List.of();

    @Nullable
    Symbol symbol;

    double symbolSize;
    boolean horizontal;
    /** Where each bar begins. */
    double[] base = {};
    /** What a label says, and in full for a pointer over it. */
    String text = "";

    String fullText = "";

    private Mark(Kind kind, String name, String colour, double[] x, double[] y) {
        this.kind = kind;
        this.name = name;
        this.colour = colour;
        this.x = x;
        this.y = y;
    }

    public static Mark line(String name, String colour, double[] x, double[] y) {
        return new Mark(Kind.LINE, name, colour, x, y);
    }

    public static Mark points(String name, String colour, Symbol symbol, double size, double[] x, double[] y) {
        return new Mark(Kind.POINTS, name, colour, x, y).marked(symbol, size);
    }

    /** Upright bars from 0, each centred on its position. */
    public static Mark bars(String name, String colour, double[] positions, double[] ends, double thickness) {
        return new Mark(Kind.BARS, name, colour, positions, ends)
                .thick(thickness)
                .from(new double[ends.length]);
    }

    public static Mark horizontalBars(String name, String colour, double[] positions, double[] ends, double thickness) {
        Mark bars = new Mark(Kind.BARS, name, colour, ends, positions);
        bars.horizontal = true;
        return bars.thick(thickness).from(new double[ends.length]);
    }

    public static Mark label(String text, String fullText, double x, double y) {
        Mark label = new Mark(Kind.LABEL, "", Chart.INK, new double[] {x}, new double[] {y});
        label.text = text;
        label.fullText = fullText;
        return label;
    }

    public Mark marked(Symbol shape, double size) {
        symbol = shape;
        symbolSize = size;
        return this;
    }

    public Mark thick(double amount) {
        thickness = amount;
        return this;
    }

    public Mark dashed(List<Integer> lengths) {
        dash = lengths;
        return this;
    }

    public Mark from(double... starts) {
        base = starts;
        return this;
    }

    /** The coordinates that an axis must have room for. */
    DoubleStream extent(boolean alongX) {
        DoubleStream own = DoubleStream.of(alongX ? x : y);
        if (kind != Kind.BARS) {
            return own;
        }
        return alongX == horizontal
                ? DoubleStream.concat(own, DoubleStream.of(base))
                : own.flatMap(centre -> DoubleStream.of(centre - thickness / 2, centre + thickness / 2));
    }
}
