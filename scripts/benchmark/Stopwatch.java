package scripts.benchmark;

import fairdecide.cli.Terminal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Timing on a warm JVM. */
final class Stopwatch {
    private static final double WARM_UP_SECONDS = 1;
    private static final double MEASURED_SECONDS = 0.5;

    private Stopwatch() {}

    record Timed<T>(T value, double seconds) {}

    static <T> Timed<T> once(Supplier<T> work) {
        long start = System.nanoTime();
        T value = work.get();
        return new Timed<>(value, (System.nanoTime() - start) / 1e9);
    }

    /** The median of the repeats that follow a warm-up. Work that takes over ten seconds is run just once. */
    static <T> Timed<T> median(Supplier<T> work) {
        Timed<T> first = once(work);
        if (first.seconds() > 10) {
            return first;
        }
        for (double spent = first.seconds(); spent < WARM_UP_SECONDS; ) {
            spent += once(work).seconds();
        }
        List<Timed<T>> repeats = new ArrayList<>();
        for (double spent = 0;
                spent < MEASURED_SECONDS;
                spent += repeats.get(repeats.size() - 1).seconds()) {
            repeats.add(once(work));
        }
        repeats.sort(Comparator.comparingDouble(Timed::seconds));
        return repeats.get(repeats.size() / 2);
    }

    static void print(Terminal terminal, String format, Object... values) {
        terminal.print(String.format(Locale.ROOT, format, values) + "\n");
    }
}
