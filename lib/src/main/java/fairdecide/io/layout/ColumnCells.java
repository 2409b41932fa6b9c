package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The answers in one column of a {@link TableSample}. */
final class ColumnCells {
    /** What people type when they have nothing to add. */
    private static final Pattern NOTHING =
            Pattern.compile("(no|none|nope|nothing|nil|na|n\\.a|no comments?|nein|nichts|non|rien|nada|nee|\\W*)\\W*");

    private static final Pattern SENTENCE = Pattern.compile(
            "(?s)\\S+\\s+\\S+\\s+\\S.*|.*\\p{L}{3}[.!]|[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{P}\u30fc]{8,}");

    /** How often each answer is given, under its first spelling. */
    final Map<String, Integer> counts = new LinkedHashMap<>();

    int answers;
    int numbers;

    ColumnCells(List<Row> rows, int column, Predicate<String> isNumber) {
        Map<String, String> spellings = new HashMap<>();
        for (Row row : rows) {
            String cell = row.cell(column);
            if (CellKind.isAnswer(cell)) {
                counts.merge(spellings.computeIfAbsent(cell.toLowerCase(Locale.ROOT), fresh -> cell), 1, Integer::sum);
                answers++;
                numbers += row.storedNumber(column) != null || isNumber.test(cell) ? 1 : 0;
            }
        }
    }

    Set<String> distinct() {
        return counts.keySet();
    }

    int words() {
        return answers - numbers;
    }

    boolean isNumeric() {
        return answers > 0 && numbers == answers;
    }

    boolean allDiffer() {
        return counts.size() == answers;
    }

    /** Whether at least this share of the answers pass a test, and there are any. */
    boolean mostly(double share, Predicate<String> test) {
        double failures = (1 - share) * answers + 1e-9;
        for (Map.Entry<String, Integer> answer : counts.entrySet()) {
            failures -= test.test(answer.getKey()) ? 0 : answer.getValue();
            if (failures < 0) {
                return false;
            }
        }
        return answers > 0;
    }

    boolean holds(CellKind kind) {
        return mostly(0.8, kind::fits);
    }

    /** The answers that only one person gives. */
    List<String> singles() {
        return counts.entrySet().stream()
                .filter(answer -> answer.getValue() == 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Their share among the answers that say anything. */
    double shareOfSingles() {
        int repeats = counts.entrySet().stream()
                .filter(answer -> answer.getValue() > 1
                        && !NOTHING.matcher(answer.getKey().toLowerCase(Locale.ROOT))
                                .matches())
                .mapToInt(Map.Entry::getValue)
                .sum();
        int singles = singles().size();
        return singles == 0 ? 0 : (double) singles / (singles + repeats);
    }

    long sentences() {
        return singles().stream().filter(SENTENCE.asMatchPredicate()).count();
    }

    /** Whether few answers come again and again, as those to a closed question do. */
    boolean isClosed() {
        return answers > 0 && 2 * counts.size() <= answers;
    }
}
