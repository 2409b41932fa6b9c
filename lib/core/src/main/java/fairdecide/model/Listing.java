package fairdecide.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists short enough for a {@code toString}. */
final class Listing {
    private static final int SHOWN = 12;

    private Listing() {}

    static String of(int size, IntFunction<String> item) {
        return IntStream.range(0, Math.min(size, SHOWN))
                .mapToObj(item)
                .collect(Collectors.joining(", ", "", size > SHOWN ? ", and " + (size - SHOWN) + " more" : ""));
    }

    static String counted(List<String> names, String noun) {
        return Names.counted(names.size(), noun) + " (" + of(names.size(), names::get) + ")";
    }
}
