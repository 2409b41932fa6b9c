package fairdecide.io;

import fairdecide.model.InputException;
import java.util.Locale;

/** The sizes beyond which input is refused. */
public final class Limits {
    public static final int PLAYERS = 1_000_000;
    public static final int ISSUES = 100_000;
    public static final int UTILITIES = 10_000_000;

    private Limits() {}

    /** Refuses a count above its limit. */
    public static void check(long count, int limit, String things) {
        if (count > limit) {
            throw new InputException(String.format(
                    Locale.ROOT, "There are more than the limit of %,d %s. Use a smaller instance.", limit, things));
        }
    }
}
