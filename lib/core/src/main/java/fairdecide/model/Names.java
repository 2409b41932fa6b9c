package fairdecide.model;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks up names as people type them, and suggests the nearest to a mistyped one. */
public final class Names {
    /** Enough to tell names apart, and keeps the comparison of long statements quick. */
    private static final int COMPARED_LENGTH = 60;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private Names() {}

    /**
     * The position of a name: an exact match, else the only match that ignores letter case and how accents are encoded.
     *
     * @param kind what the names are, such as {@code player}, for the error message
     * @throws InputException with the nearest name, if there is no match
     */
    public static int indexOf(String kind, String name, List<String> names) {
        int exact = names.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        String folded = fold(name);
        int[] matches = IntStream.range(0, names.size())
                .filter(i -> fold(names.get(i)).equals(folded))
                .toArray();
        if (matches.length == 1) {
            return matches[0];
        }
        throw unknown(kind, name, names);
    }

    /** The refusal of a name, with the nearest to it. Not promised to users. */
    public static InputException unknown(String kind, String name, List<String> names) {
        String folded = fold(name);
        String hint = names.stream()
                .min(Comparator.comparingInt(candidate -> distance(folded, fold(candidate))))
                .map(nearest -> " Did you mean \"" + nearest + "\"?")
                .orElse("");
        return new InputException("There is no " + kind + " \"" + name + "\"." + hint);
    }

    /** Refuses a name that is blank, or that counts as one with another. Not promised to users. */
    public static void requireDistinct(String kind, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (fold(name).isEmpty() || !seen.add(fold(name))) {
                throw new InputException("Each " + kind + " needs a name of its own, and " + quoted(name)
                        + (fold(name).isEmpty() ? " is blank" : " is taken") + ". Choose another.");
            }
        }
    }

    /** The form under which two spellings count as one name. */
    public static String fold(String name) {
        if (isPlain(name)) {
            return name.toLowerCase(Locale.ROOT);
        }
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip()
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** Whether it is printable ASCII with single spaces inside, as most names are. */
    private static boolean isPlain(String name) {
        char before = ' ';
        for (int k = 0; k < name.length(); k++) {
            char next = name.charAt(k);
            if (next < ' ' || next > '~' || (next == ' ' && before == ' ')) {
                return false;
            }
            before = next;
        }
        return before != ' ';
    }

    /** Text in quotes, cut to a length that suits a message. */
    public static String quoted(String text) {
        boolean cut = text.length() > COMPARED_LENGTH;
        return "\"" + (cut ? text.substring(0, text.offsetByCodePoints(COMPARED_LENGTH, -1)) + "..." : text) + "\"";
    }

    /** As in "1 player" and "3 players". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** {@code p1, p2, ...} for the prefix {@code p}. */
    public static List<String> numbered(String prefix, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
    }

    private static int distance(String from, String to) {
        int width = Math.min(to.length(), COMPARED_LENGTH);
        int[] row = IntStream.rangeClosed(0, width).toArray();
        for (int i = 0; i < Math.min(from.length(), COMPARED_LENGTH); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= width; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[width];
    }
}
