package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's headings, put together from its header rows. */
final class Header {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)(open-ended )?response");
    private static final Pattern QUESTION = Pattern.compile("(?s).*[?\uff1f\u061f]\\W{0,3}");

    private static final Pattern GRID_LINE = Pattern.compile("\\{\"ImportId\":\"QID\\d+_\\d+\"}");

    final List<Row> rows;
    /** The headings as one row. */
    final Row joined;

    private final List<List<String>> parts = new ArrayList<>();
    private final @Nullable Row codes;

    /** Without rows, the columns are numbered, as many as the body has. */
    Header(List<Row> rows, List<Row> body) {
        this.rows = rows;
        int width = (rows.isEmpty() ? body : rows)
                .stream().mapToInt(Row::extent).max().orElse(0);
        List<Row> worded = new ArrayList<>(
                rows.stream().filter(row -> !HeaderRows.isImportIds(row)).toList());
        boolean coded = worded.size() < rows.size();
        if (rows.size() == 1 && rows.get(0).cell(0).startsWith("id. ")) {
            worded = new ArrayList<>(List.of(half(rows.get(0), 0), half(rows.get(0), 1)));
            coded = true;
        }
        codes = worded.size() == 2 && (coded || areCodes(worded.get(0), worded.get(1))) ? worded.remove(0) : null;
        String[] spanning = new String[worded.size()];
        Arrays.fill(spanning, "");
        String[] headings = new String[width];
        for (int c = 0; c < width; c++) {
            List<String> own = rows.isEmpty() ? List.of("column " + (c + 1)) : parts(worded, c, spanning);
            parts.add(own.isEmpty() && !code(c).isEmpty() ? List.of(code(c)) : own);
            headings[c] = join(parts.get(c));
        }
        joined = new Row(rows.isEmpty() ? body.get(0).number : rows.get(0).number, headings);
    }

    static boolean isPlaceholder(String cell) {
        return PLACEHOLDER.matcher(cell).matches();
    }

    static boolean isQuestion(String heading) {
        return QUESTION.matcher(heading).matches();
    }

    /** LimeSurvey can head a column with its code, a full stop and its wording. */
    private static Row half(Row row, int which) {
        return new Row(
                row.number,
                IntStream.range(0, row.extent())
                        .mapToObj(c -> row.cell(c).split("\\. ", 2))
                        .map(halves -> halves[Math.min(which, halves.length - 1)])
                        .toArray(String[]::new));
    }

    /** Codes are distinct single words, each with a wording under it. */
    private static boolean areCodes(Row upper, Row lower) {
        List<String> cells =
                IntStream.range(0, upper.extent()).mapToObj(upper::cell).toList();
        return upper.filled() == upper.extent()
                && lower.filled() == upper.extent()
                && lower.extent() == upper.extent()
                && Set.copyOf(cells).size() == cells.size()
                && 2
                                * cells.stream()
                                        .filter(cell -> cell.matches("\\p{L}[\\w.#]*"))
                                        .count()
                        > cells.size();
    }

    /** An upper cell also stands for the blank ones to its right, as far as there are labels under them. */
    private static List<String> parts(List<Row> rows, int column, String[] spanning) {
        if (rows.size() == 1) {
            return rows.get(0).cell(column).isEmpty()
                    ? List.of()
                    : List.of(rows.get(0).cell(column));
        }
        int lowest = rows.size() - 1;
        while (lowest >= 0 && rows.get(lowest).cell(column).isEmpty()) {
            lowest--;
        }
        boolean begun = false;
        for (int k = 0; k < rows.size(); k++) {
            begun |= !rows.get(k).cell(column).isEmpty();
            spanning[k] = begun || k > lowest ? rows.get(k).cell(column) : spanning[k];
        }
        List<String> parts =
                Stream.of(spanning).filter(part -> !part.isEmpty()).distinct().toList();
        return parts.size() > 1 && isPlaceholder(parts.get(parts.size() - 1))
                ? parts.subList(0, parts.size() - 1)
                : parts;
    }

    private static String join(List<String> parts) {
        if (parts.size() > 1 && DateWords.mayBeDate(parts.get(0))) {
            return String.join(parts.stream().allMatch(part -> part.contains(":")) ? " \u2013 " : ", ", parts);
        }
        return String.join(" - ", parts);
    }

    /** What each header row says of a column, from the top. */
    List<String> parts(int column) {
        return column < parts.size() ? parts.get(column) : List.of();
    }

    /** The short name over a wording, such as Q1, or nothing. */
    String code(int column) {
        return codes == null ? "" : codes.cell(column);
    }

    /** The question's code, if Qualtrics numbers the column as one line of a grid; else nothing. */
    String gridCode(int column) {
        int end = code(column).lastIndexOf('_');
        return end > 0
                        && rows.stream()
                                .anyMatch(row ->
                                        GRID_LINE.matcher(row.cell(column)).matches())
                ? code(column).substring(0, end)
                : "";
    }

    /** The heading, and the column's cells in the header rows. */
    Stream<String> labels(int column) {
        return Stream.concat(Stream.of(joined), rows.stream())
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .distinct();
    }

    boolean isRepeatedBy(Row row) {
        for (Row own : rows) {
            int c = 0;
            while (c < own.extent() && row.cell(c).equals(own.cell(c))) {
                c++;
            }
            if (c == own.extent() && !own.cell(0).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
