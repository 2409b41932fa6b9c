package fairdecide.model.rules;

import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads lists such as {@code A=x,B=y}, in which names may hold commas and equals signs themselves. */
public final class Pairs {
    private Pairs() {}

    /** Each item is the shortest run of text that the reader does not refuse, and after which the rest can be read too. */
    public static <T> List<T> read(String text, String usage, BiFunction<String, String, T> reader) {
        // Per start of an item, the items before it; and why the furthest start leads nowhere.
        TreeMap<Integer, List<T>> reached = new TreeMap<>(Map.of(0, List.of()));
        InputException refusal = new InputException(usage);
        for (Integer from = 0; from != null; from = reached.higherKey(from)) {
            List<T> before = Objects.requireNonNull(reached.get(from));
            if (from > text.length()) {
                return before;
            }
            List<InputException> refusals = new ArrayList<>();
            for (int equals = text.indexOf('=', from); equals >= 0; equals = text.indexOf('=', equals + 1)) {
                for (int end = itemEnd(text, equals); end <= text.length(); end = itemEnd(text, end + 1)) {
                    try {
                        T item = reader.apply(
                                text.substring(from, equals).strip(),
                                text.substring(equals + 1, end).strip());
                        reached.putIfAbsent(
                                end + 1,
                                Stream.concat(before.stream(), Stream.of(item)).toList());
                    } catch (InputException unknown) {
                        refusals.add(unknown);
                    }
                    if (isTooLong(text, from, end)) {
                        break;
                    }
                }
                if (isTooLong(text, from, equals + 1)) {
                    break;
                }
            }
            refusal = refusals.isEmpty()
                    ? new InputException(Names.quoted(text.substring(from)) + " lacks a part. " + usage)
                    : refusals.get(0);
        }
        throw refusal;
    }

    private static int itemEnd(String text, int from) {
        int comma = text.indexOf(',', from);
        return comma >= 0 ? comma : Math.max(from, text.length());
    }

    /** An item with more equals signs than this is not tried, so that a long list takes few look-ups. */
    private static boolean isTooLong(String text, int from, int to) {
        return text.substring(from, to).chars().filter(c -> c == '=').count() > 2;
    }
}
