package fairdecide.io.formats;

import fairdecide.io.Format;
import fairdecide.io.grid.Row;
import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.PlayerRows;
import fairdecide.io.layout.Reading;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Recognises the format of a table from its headings and, failing that, its cells. What could be two things is refused. */
public final class TableShape {
    private final HeadedGrid table;
    private final Reading reading;
    private final Map<String, Boolean> numeric = new HashMap<>();
    private final BitSet withNumbers = new BitSet();
    private final BitSet withWords = new BitSet();
    private long numbers;
    private long words;
    private boolean onlySigns = true;
    private boolean namesAreNumbers = true;

    private TableShape(HeadedGrid table, Reading reading) {
        this.table = table;
        this.reading = reading;
    }

    public static Format of(HeadedGrid table, Reading reading) {
        if (table.columns.size() < 2) {
            throw table.headerError(
                    "there is only one column. A table needs a header row, with its cells separated by commas, semicolons or tabs.");
        }
        if (PolisFormat.recognises(table)) {
            return Format.POLIS;
        }
        boolean players = table.has(ColumnKind.PLAYER) || reading.options.playerColumn != null;
        if (table.has(ColumnKind.ISSUE) && table.has(ColumnKind.ALTERNATIVE)) {
            // With one of the two missing, the long format says which.
            return players || table.has(ColumnKind.UTILITY) ? Format.LONG : Format.SHEET;
        }
        if (players
                && table.has(ColumnKind.UTILITY)
                && (table.has(ColumnKind.GOOD) || table.has(ColumnKind.ISSUE) || table.has(ColumnKind.ALTERNATIVE))) {
            return Format.LONG;
        }
        if (SurveyFormat.questionColumns(table).size() >= Math.min(2, table.columns.size() - 1)) {
            return Format.SURVEY;
        }
        int first = table.columns.get(0);
        if (table.is(first, ColumnKind.ISSUE) || table.is(first, ColumnKind.ALTERNATIVE)) {
            if (table.has(ColumnKind.ISSUE)) {
                throw table.headerError(
                        "there is a row per issue but no column headed \"alternative\". Add one, or, if the cells"
                                + " are votes, turn the table round to have a row per player.");
            }
            return Format.SHEET;
        }
        return GoodsFormat.hasRowPerGood(table, reading) ? Format.GOODS : new TableShape(table, reading).byCells();
    }

    private Format byCells() {
        int playerColumn = PlayerRows.gridColumn(table);
        List<Integer> columns = PlayerRows.preferenceColumns(table, playerColumn);
        table.forEachRow(row -> {
            namesAreNumbers &= playerColumn >= 0 && NumberCells.looksNumeric(row.cell(playerColumn));
            columns.forEach(column -> count(row, column));
        });
        // A few words among numbers are more likely slips than votes, and reading them as goods refuses them.
        if (numbers == 0 || words >= (withNumbers.intersects(withWords) ? 2 * numbers + 1 : numbers)) {
            if (!columns.isEmpty()
                    && !isRecognised(playerColumn)
                    && columns.stream().allMatch(c -> table.firstCells(c).contains(table.heading(c)))) {
                throw missingHeader("choices");
            }
            return Format.CHOICES;
        }
        refuseDisguises(playerColumn, columns);
        if (words == 0 && onlySigns) {
            String problem = "the cells from this column on are only 1, 0 and -1, which could be votes or values for"
                    + " goods. Say which with --format choices or --format goods.";
            throw table.error(table.header, columns.get(0), problem);
        }
        if (namesAreNumbers && !isNamesOrIds(playerColumn) && reading.options.playerColumn == null) {
            String problem = "the column " + Names.quoted(table.heading(playerColumn))
                    + " holds numbers, so it could be a good or the"
                    + " players' names. Put a column of names first, under a header row, or give --player-column.";
            throw table.error(table.header, playerColumn, problem);
        }
        return Format.GOODS;
    }

    private boolean isRecognised(int playerColumn) {
        return playerColumn < 0 || table.heading(playerColumn).isEmpty() || table.is(playerColumn, ColumnKind.PLAYER);
    }

    private boolean isNamesOrIds(int playerColumn) {
        return isRecognised(playerColumn) || table.is(playerColumn, ColumnKind.ID);
    }

    private InputException missingHeader(String format) {
        return table.headerError(
                "this looks like a player's row and not like headings. Add a header row, or give --format " + format
                        + " if it is one.");
    }

    /** Grids of numbers that are probably not goods under a header. */
    private void refuseDisguises(int playerColumn, List<Integer> columns) {
        List<String> headings = table.headings(columns);
        // Numbered goods come in rising order.
        List<String> rising = headings.stream()
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        if (!isNamesOrIds(playerColumn)
                && headings.stream().allMatch(NumberCells::looksNumeric)
                && !headings.equals(rising)) {
            throw missingHeader("goods");
        }
        Map<String, Long> perPrefix = headings.stream()
                .collect(Collectors.groupingBy(heading -> heading.split(": | \\(| - ", 2)[0], Collectors.counting()));
        if (table.hasRowOver(columns)
                || (Set.copyOf(headings).size() == headings.size()
                        && perPrefix.values().stream().allMatch(count -> count > 1))) {
            String problem = "the columns look like alternatives of issues, but would be read as private goods."
                    + " Head each as \"Issue [Alternative]\" in one row, or give --format goods.";
            throw table.error(table.header, columns.get(0), problem);
        }
    }

    private void count(Row row, int column) {
        String cell = row.cell(column);
        if (!ChoicesFormat.isVote(cell)) {
            return;
        }
        if (numeric.size() > 1 << 16) {
            numeric.clear();
        }
        if (row.storedNumber(column) != null || numeric.computeIfAbsent(cell, this::isNumeric)) {
            numbers++;
            withNumbers.set(column);
            BigFraction score = reading.options.scores.isEmpty() ? null : reading.options.scores.get(Names.fold(cell));
            onlySigns = onlySigns && (score == null ? cell : Fractions.text(score)).matches("[+-]?[01](?:[.,]0*)?");
        } else {
            words++;
            withWords.set(column);
        }
    }

    private boolean isNumeric(String cell) {
        return NumberCells.looksNumeric(cell) || reading.options.scores.containsKey(Names.fold(cell));
    }
}
