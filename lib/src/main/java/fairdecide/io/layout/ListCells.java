package fairdecide.io.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells of a column in which one player may name several alternatives. */
public final class ListCells {
    /** How the user writes a line break. */
    private static final String LINE_BREAK = "\\n";

    private static final List<String> SEPARATORS = List.of(";", "|", ">", LINE_BREAK, ",");

    /** How much the cells look like lists. */
    enum Evidence {
        NONE,
        SOME,
        CLEAR
    }

    final String separator;

    private final String mark;
    private final ColumnCells cells;
    /** Parts that only ever continue one other, as "outdoors" does in "Grill, outdoors". */
    private final Set<String> continuations = new HashSet<>();

    ListCells(ColumnCells cells, String separator) {
        this.cells = cells;
        this.separator = separator;
        mark = separator.equals(LINE_BREAK) ? "\n" : separator.strip().matches("\\W+") ? separator.strip() : separator;
        if (mark.equals(",") && occurs()) {
            findContinuations();
        }
    }

    /** With the separator for which there is the most evidence. */
    static ListCells likeliest(ColumnCells cells) {
        return SEPARATORS.stream()
                .map(separator -> new ListCells(cells, separator))
                .max(Comparator.comparing(ListCells::evidence))
                .orElseThrow();
    }

    private void findContinuations() {
        Map<String, Set<String>> before = new HashMap<>();
        Map<String, Set<String>> after = new HashMap<>();
        for (String cell : cells.distinct()) {
            List<String> parts = parts(cell);
            for (int k = 0; k < parts.size(); k++) {
                before.computeIfAbsent(parts.get(k), fresh -> new HashSet<>()).add(k == 0 ? "" : parts.get(k - 1));
                after.computeIfAbsent(parts.get(k), fresh -> new HashSet<>())
                        .add(k + 1 == parts.size() ? "" : parts.get(k + 1));
            }
        }
        Set<String> capitals = before.keySet().stream()
                .filter(part -> Character.isUpperCase(part.codePointAt(0)))
                .collect(Collectors.toSet());
        before.forEach((part, earlier) -> {
            String only = earlier.iterator().next();
            if (Character.isLowerCase(part.codePointAt(0))
                    && earlier.size() == 1
                    && !only.isEmpty()
                    && !capitals.isEmpty()
                    && after.getOrDefault(only, Set.of()).stream()
                            .allMatch(next -> !next.isEmpty() && !capitals.contains(next))) {
                continuations.add(part);
            }
            if (earlier.stream()
                    .allMatch(start -> continuesDate(start, part)
                            && !after.getOrDefault(start, Set.of()).contains(""))) {
                continuations.add(part);
            }
        });
    }

    /** As "March 2" does after "Monday", and "2026" after "March 2". */
    private static boolean continuesDate(String start, String part) {
        return DateWords.isDate(start)
                ? part.matches("20\\d\\d\\b.*")
                : DateWords.mayBeDate(start) && start.chars().noneMatch(Character::isDigit) && DateWords.isDate(part);
    }

    boolean occurs() {
        return cells.distinct().stream().anyMatch(cell -> cell.contains(mark));
    }

    private boolean isComma() {
        return mark.equals(",");
    }

    /** The alternatives in a cell. A separator within brackets does not count. */
    public List<String> parts(String cell) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int previous = 0;
        for (int from = 0; from <= cell.length(); ) {
            int at = cell.indexOf(mark, from);
            int end = at < 0 ? cell.length() : at;
            from = end + mark.length();
            String part = cell.substring(start, end).strip();
            if (at >= 0 && part.lastIndexOf('(') > part.lastIndexOf(')') && cell.indexOf(')', end) >= 0) {
                continue;
            }
            if (continuations.contains(part) && !parts.isEmpty()) {
                parts.set(parts.size() - 1, cell.substring(previous, end).strip());
            } else if (CellKind.isAnswer(part)) {
                parts.add(part);
                previous = start;
            }
            start = from;
        }
        return parts;
    }

    /** In a list, unlike in "Paris, France", the same part turns up in different places. */
    Evidence evidence() {
        if (!occurs()) {
            return Evidence.NONE;
        }
        Map<String, Set<Integer>> places = new HashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (String cell : cells.distinct()) {
            List<String> parts = parts(cell);
            for (int k = 0; k < parts.size(); k++) {
                places.computeIfAbsent(parts.get(k), fresh -> new HashSet<>()).add(k);
                uses.merge(parts.get(k), 1, Integer::sum);
            }
        }
        int all = uses.values().stream().mapToInt(count -> count).sum();
        int recurring = uses.values().stream()
                .filter(count -> count > 1)
                .mapToInt(count -> count)
                .sum();
        boolean shifts = places.values().stream().anyMatch(found -> found.size() > 1);
        if ((shifts && 3 * recurring >= all) || (!isComma() && cells.mostly(1, cell -> cell.endsWith(mark)))) {
            return Evidence.CLEAR;
        }
        boolean aloneToo = cells.distinct().stream().anyMatch(cell -> uses.getOrDefault(cell, 0) > 1);
        return aloneToo || (!isComma() && !mark.equals("\n") && all > cells.counts.size())
                ? Evidence.SOME
                : Evidence.NONE;
    }

    /** Whether everyone names every alternative, which says something only if the order does. */
    boolean isRanking() {
        Set<String> all =
                cells.distinct().stream().flatMap(cell -> parts(cell).stream()).collect(Collectors.toSet());
        return all.size() > 1 && cells.mostly(1, cell -> parts(cell).size() == all.size());
    }

    /** Whether two players name the same two alternatives in opposite orders, which a form's boxes would not. */
    boolean hasOrdersInConflict() {
        Set<List<String>> pairs = new HashSet<>();
        for (String cell : cells.distinct()) {
            List<String> parts = parts(cell).stream().limit(20).toList();
            IntStream.range(0, parts.size())
                    .forEach(k -> parts.subList(0, k).forEach(earlier -> pairs.add(List.of(earlier, parts.get(k)))));
        }
        return pairs.stream().anyMatch(pair -> pairs.contains(List.of(pair.get(1), pair.get(0))));
    }

    /** Whether the separator rather belongs to the answers, as in "Paris, France" and "Rome, Italy". */
    boolean isPartOfAnswers() {
        boolean everywhere = cells.counts.size() > 1
                && cells.distinct().stream().allMatch(cell -> parts(cell).size() == 2);
        return isComma() && evidence() == Evidence.NONE && (everywhere || cells.isClosed());
    }
}
