package fairdecide.report.wording;

import fairdecide.report.PlainText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Shortens names to fit a plot or a table, in such a way that different names still look different. */
public final class Labels {
    /** Leaves room for the marks on a phone. */
    public static final int SHORT = 24;

    public static final int LONG = 40;

    private static final String CUT = "...";

    private Labels() {}

    /** Names that begin alike are shown from where they differ. */
    public static List<String> of(List<String> names, int most) {
        Map<String, List<String>> alike =
                names.stream().distinct().collect(Collectors.groupingBy(name -> Words.shortened(name, most)));
        return numbered(names.stream()
                .map(name -> {
                    List<String> others = alike.getOrDefault(Words.shortened(name, most), List.of());
                    return Words.label(
                            others.size() > 1 ? CUT + name.substring(firstOwnWord(name, others)) : name, most);
                })
                .toList());
    }

    /** Where the word starts in which a name parts from the last of the others. */
    private static int firstOwnWord(String name, List<String> others) {
        int shared = others.stream()
                .filter(other -> !other.equals(name))
                .mapToInt(other -> Arrays.mismatch(
                        name.codePoints().toArray(), other.codePoints().toArray()))
                .max()
                .orElse(0);
        int end = name.offsetByCodePoints(0, shared);
        int word = name.lastIndexOf(' ', end - 1) + 1;
        return end - word <= SHORT / 2 ? word : name.offsetByCodePoints(end, -Math.min(shared, SHORT / 4));
    }

    /** A name that comes again is followed by its count, as in "custom (2)". */
    public static List<String> numbered(List<String> names) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> numbered = new ArrayList<>();
        for (String name : names) {
            int count = seen.merge(name, 1, Integer::sum);
            numbered.add(count == 1 ? name : name + " (" + count + ")");
        }
        return numbered;
    }

    /** For a text whose end matters too. */
    public static String withoutMiddle(String text, int most) {
        int length = text.codePointCount(0, text.length());
        return PlainText.safe(
                length <= most
                        ? text
                        : Words.shortened(text, most / 2)
                                + text.substring(text.offsetByCodePoints(0, length - most / 2)));
    }
}
