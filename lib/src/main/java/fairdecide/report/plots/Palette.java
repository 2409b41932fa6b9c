package fairdecide.report.plots;

import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One colour per mechanism in every plot. The first seven are Okabe and Ito's, which stay apart under colour blindness. */
public final class Palette {
    private static final List<String> COLOURS = List.of(
            "#0072B2", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#D55E00", "#C9BB1E", "#332288", "#999999",
            "#882255", "#6B6B00");
    private static final List<String> FURTHER = List.of("#117733", "#444444", "#44AA99", "#AA7744");
    private static final List<String> ALL =
            Stream.concat(COLOURS.stream(), FURTHER.stream()).toList();
    /** Lines that coincide, or are printed without colour, stay apart by their dashes. */
    private static final List<List<Integer>> DASHES = List.of(List.of(), List.of(), List.of(9, 3), List.of(4, 3));

    static final int SIZE = ALL.size();
    public static final String NEUTRAL = "#8fa3b8";

    private Palette() {}

    public static String of(Mechanism mechanism, List<Mechanism> plotted) {
        return ofMechanism(
                mechanism.name(), plotted.stream().map(Mechanism::name).toList());
    }

    /** A colour for each name: that of the mechanism, if these are mechanisms. */
    public static List<String> of(List<String> names) {
        return names.stream().anyMatch(Mechanisms.names()::contains)
                ? names.stream().map(name -> ofMechanism(name, names)).toList()
                : IntStream.range(0, names.size()).mapToObj(Palette::nth).toList();
    }

    public static String nth(int position) {
        return ALL.get(position % SIZE);
    }

    public static List<Integer> dash(int position) {
        return DASHES.get(position % DASHES.size());
    }

    /** Mechanisms of the user's own take further colours, in their order among those plotted, and then those left over. */
    private static String ofMechanism(String name, List<String> plotted) {
        List<String> known = Mechanisms.names();
        if (known.contains(name)) {
            return COLOURS.get(known.indexOf(name) % COLOURS.size());
        }
        Stream<String> unused = IntStream.range(0, COLOURS.size())
                .filter(k -> k >= known.size() || !plotted.contains(known.get(k)))
                .mapToObj(COLOURS::get);
        List<String> free = Stream.concat(FURTHER.stream(), unused).toList();
        List<String> own =
                plotted.stream().filter(other -> !known.contains(other)).toList();
        return free.get(Math.floorMod(own.indexOf(name), free.size()));
    }
}
