package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** The first rows of a table, from which its plan is made. It is all of them unless the table is large. */
final class TableSample {
    private static final int FEWEST_ROWS = 20;
    private static final int MOST_CELLS = 5_000_000;

    final HeadedGrid table;
    final List<Row> rows = new ArrayList<>();

    private final Map<Integer, ColumnCells> cells = new HashMap<>();
    private final Map<String, Boolean> numeric = new HashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();
    private boolean complete = true;
    private long filled;
    private long held;

    TableSample(HeadedGrid table, int mostAnswers) {
        this.table = table;
        table.scan(row -> {
            complete = rows.size() < FEWEST_ROWS || (filled < mostAnswers && held < MOST_CELLS);
            filled += row.filled();
            held += row.extent();
            return complete && rows.add(row);
        });
        if (rows.isEmpty()) {
            throw table.noRows();
        }
    }

    boolean isComplete() {
        return complete;
    }

    void leaveOut(List<Row> unused, int nameColumn, String why) {
        unused.forEach(row -> table.leaveOut(row, nameColumn, why));
        if (rows.removeAll(Set.copyOf(unused))) {
            cells.clear();
        }
    }

    ColumnCells cells(int column) {
        return cells.computeIfAbsent(column, fresh -> new ColumnCells(rows, column, this::isNumber));
    }

    /** Whether a cell is a number, or a word that the options turn into one. */
    boolean isNumber(String cell) {
        ReadSettings options = table.reading.options;
        return numeric.computeIfAbsent(
                cell,
                fresh -> NumberCells.looksNumeric(cell)
                        || (!options.scores.isEmpty() && options.scores.containsKey(Names.fold(cell)))
                        || (options.ranks && Places.isOrdinal(cell)));
    }

    /** Those of some columns in which no row of the whole table has an answer. */
    List<Integer> unanswered(List<Integer> columns) {
        List<Integer> blank = new ArrayList<>(
                columns.stream().filter(c -> cells(c).answers == 0).toList());
        if (!complete && !blank.isEmpty()) {
            table.scan(row -> {
                blank.removeIf(c -> CellKind.isAnswer(row.cell(c)));
                return !blank.isEmpty();
            });
        }
        return blank;
    }

    /** A cell's number, closely enough to judge a layout by; not a number if it has none. */
    double number(Row row, int column) {
        Map<String, BigFraction> scores = table.reading.options.scores;
        BigFraction scored = scores.isEmpty() ? null : scores.get(Names.fold(row.cell(column)));
        return scored != null
                ? scored.doubleValue()
                : numbers.computeIfAbsent(
                        Objects.requireNonNullElse(row.storedNumber(column), row.cell(column)), NumberCells::roughly);
    }

    /** The different answers in some columns. */
    Set<String> answers(List<Integer> columns) {
        Map<String, String> spellings = new LinkedHashMap<>();
        columns.forEach(c ->
                cells(c).distinct().forEach(answer -> spellings.putIfAbsent(answer.toLowerCase(Locale.ROOT), answer)));
        return new LinkedHashSet<>(spellings.values());
    }

    /** Whether some answer is given in two of the columns. */
    boolean shareAnswers(List<Integer> columns) {
        return answers(columns).size()
                < columns.stream().mapToInt(c -> cells(c).counts.size()).sum();
    }

    /** Whether each answer in the columns passes a test. */
    boolean all(List<Integer> columns, Predicate<String> test) {
        return columns.stream().allMatch(c -> cells(c).distinct().stream().allMatch(test));
    }

    boolean any(List<Integer> columns, Predicate<String> test) {
        return !all(columns, test.negate());
    }
}
