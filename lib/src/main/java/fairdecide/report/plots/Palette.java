package fairdecide.report.plots;

import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.report.chart.Chart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each mechanism one colour in every plot, however many mechanisms there are. The first seven colours are Okabe
 * and Ito's, which stay apart under colour blindness.
 */
public final class Palette {
    /** The fixed colours. Further ones are computed and appended when they are first needed. */
    private static final List<String> COLOURS = new ArrayList<>(List.of(
            "#0072B2", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#D55E00", "#C9BB1E", "#332288", "#999999",
            "#882255", "#6B6B00", "#117733", "#444444", "#44AA99", "#AA7744"));
    /** The positions of the colours that no built-in mechanism takes, since they are kept for the user's own. */
    private static final List<Integer> RESERVED = List.of(11, 12, 13, 14);
    /** Lines that coincide, or are printed without colour, stay apart by their dashes. */
    private static final List<List<Integer>> DASHES = List.of(List.of(), List.of(), List.of(9, 3), List.of(4, 3));

    /** How many series a legend can name: every built-in mechanism, and a few of the user's own. */
    static final int SIZE = Mechanisms.names().size() + RESERVED.size();

    public static final String NEUTRAL = "#8fa3b8";

    private Palette() {}

    public static String of(Mechanism mechanism, List<Mechanism> plotted) {
        return ofMechanism(
                mechanism.name(), plotted.stream().map(Mechanism::name).toList(), Mechanisms.names());
    }

    /** A colour for each name: that of the mechanism, if these are mechanisms. */
    public static List<String> of(List<String> names) {
        return names.stream().anyMatch(Mechanisms.names()::contains)
                ? names.stream()
                        .map(name -> ofMechanism(name, names, Mechanisms.names()))
                        .toList()
                : IntStream.range(0, names.size()).mapToObj(Palette::nth).toList();
    }

    public static String nth(int position) {
        return colour(position % SIZE);
    }

    public static List<Integer> dash(int position) {
        return DASHES.get(position % DASHES.size());
    }

    /**
     * A built-in mechanism's colour follows from its position among them. The user's own mechanisms take, in the order
     * in which they are plotted, the reserved colours, then those of absent built-in ones, and then new ones.
     */
    static String ofMechanism(String name, List<String> plotted, List<String> builtIn) {
        IntUnaryOperator unreserved = k -> k < RESERVED.get(0) ? k : k + RESERVED.size();
        if (builtIn.contains(name)) {
            return colour(unreserved.applyAsInt(builtIn.indexOf(name)));
        }
        int own = plotted.stream()
                .filter(other -> !builtIn.contains(other))
                .toList()
                .indexOf(name);
        IntStream unused = IntStream.range(0, builtIn.size() + plotted.size())
                .filter(k -> k >= builtIn.size() || !plotted.contains(builtIn.get(k)))
                .map(unreserved);
        return colour(Stream.concat(RESERVED.stream(), unused.boxed()).toList().get(own));
    }

    private static synchronized String colour(int position) {
        while (COLOURS.size() <= position) {
            COLOURS.add(furthestFromTheOthers());
        }
        return COLOURS.get(position);
    }

    /** Of 4,096 evenly spaced colours that are dark enough for a white page, the one least like any that is in use. */
    private static String furthestFromTheOthers() {
        int[] used = Stream.concat(COLOURS.stream(), Stream.of(NEUTRAL, Chart.INK))
                .mapToInt(Integer::decode)
                .toArray();
        // Each hexadecimal digit of k sets one channel, from 0 to 195.
        return IntStream.range(0, 4096)
                .mapToObj(k -> 13 * (((k / 256) << 16) + ((k / 16 % 16) << 8) + k % 16))
                .max(Comparator.comparingInt(rgb -> distanceToNearest(rgb, used)))
                .map("#%06X"::formatted)
                .orElseThrow();
    }

    private static int distanceToNearest(int rgb, int[] others) {
        int nearest = Integer.MAX_VALUE;
        for (int other : others) {
            int red = (rgb >> 16) - (other >> 16);
            int green = ((rgb >> 8) & 255) - ((other >> 8) & 255);
            int blue = (rgb & 255) - (other & 255);
            nearest = Math.min(nearest, red * red + green * green + blue * blue);
        }
        return nearest;
    }
}
