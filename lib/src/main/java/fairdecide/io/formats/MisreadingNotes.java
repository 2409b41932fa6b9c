package fairdecide.io.formats;

import fairdecide.io.Format;
import fairdecide.io.layout.Reading;
import fairdecide.model.Instance;
import fairdecide.model.UtilityMatrix;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notes on what was read as it stands but may not have been meant so. */
public final class MisreadingNotes {
    private static final Pattern NO_ANSWER = Pattern.compile(
            "(?i)[-\u2013\u2014]+|#?n\\.?/?a\\.?|nan|null|no (preference|opinion|answer)|abst\\w*|don.t (know|care|mind)");
    private static final Pattern CLOSING_MARKS = Pattern.compile("[.!,;]{1,3}$");

    private MisreadingNotes() {}

    public static void note(Instance instance, Format format, Reading reading) {
        UtilityMatrix matrix = instance.matrix();
        boolean[] caring = new boolean[instance.playerCount()];
        for (int e = 0; e < matrix.entryCount(); e++) {
            caring[matrix.player(e)] = true;
        }
        List<String> indifferent = IntStream.range(0, instance.playerCount())
                .filter(i -> !caring[i])
                .mapToObj(instance.players()::get)
                .toList();
        reading.note("Counted %s with no preference at all", "player", indifferent);
        List<List<String>> alternatives = IntStream.range(0, instance.isGoods() ? 0 : instance.issueCount())
                .mapToObj(instance::alternatives)
                .toList();
        List<String> alike = Stream.concat(Stream.of(instance.players(), instance.issues()), alternatives.stream())
                .flatMap(names -> lookalikes(names).stream())
                .toList();
        reading.note("Kept %s apart from one that differs only in closing punctuation or letter width", "name", alike);
        List<String> unvalued = IntStream.range(0, instance.isGoods() ? instance.issueCount() : 0)
                .filter(good -> matrix.firstOption(good) == matrix.firstOption(good + 1))
                .mapToObj(instance.issues()::get)
                .toList();
        if (!unvalued.isEmpty()) {
            reading.remarks.add("Nobody values " + Reading.listed(unvalued) + ", so who gets "
                    + (unvalued.size() == 1 ? "it" : "them") + " means nothing.");
        }

        if (format == Format.CHOICES || format == Format.FORM) {
            reading.note(
                    "Counted %s as a vote for an alternative of that name; blank it if it means no preference",
                    "answer",
                    alternatives.stream()
                            .flatMap(List::stream)
                            .filter(NO_ANSWER.asMatchPredicate())
                            .distinct()
                            .toList());
        }
    }

    private static List<String> lookalikes(List<String> names) {
        Set<String> seen = new HashSet<>();
        List<String> alike = new ArrayList<>();
        for (String name : names) {
            if (!seen.add(withoutClosingMarks(Normalizer.normalize(name, Normalizer.Form.NFKC)))) {
                alike.add(name);
            }
        }
        return alike;
    }

    private static String withoutClosingMarks(String name) {
        if (name.isEmpty() || Character.isLetterOrDigit(name.charAt(name.length() - 1))) {
            return name;
        }
        // A name may be a paragraph, and only three marks and a line ending can follow the start of a match.
        Matcher marks = CLOSING_MARKS.matcher(name);
        return marks.find(Math.max(0, name.length() - 5))
                ? name.substring(0, marks.start()) + name.substring(marks.end())
                : name;
    }
}
