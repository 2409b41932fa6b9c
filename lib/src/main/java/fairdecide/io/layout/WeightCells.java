package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Fractions;
import fairdecide.model.Names;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The players' weights in a table: in a column if each player has a row, and in a row if each has a column. */
public final class WeightCells {
    /** What needs no option. A bare "weight" could as well be an issue or a good. */
    public static final String LABEL = "(weight)";

    private static final Pattern LOOKALIKE = Pattern.compile("(?i)\\W*(voting |vote )?weight(s|ing)?\\W*");

    private WeightCells() {}

    /** Takes the column of weights, if there is one, out of those in use, and has {@link Reading#weigh} read it. */
    public static void takeColumn(HeadedGrid table) {
        Reading reading = table.reading;
        String named = reading.options.weightColumn;
        int column = named != null ? table.column(named) : table.find(LABEL);
        if (column < 0) {
            table.where(c -> LOOKALIKE.matcher(table.heading(c)).matches() && table.startsWithNumbers(c))
                    .forEach(c -> reading.warnings.add(
                            Names.quoted(table.heading(c)) + " was not read as the players' weights. If it is, give "
                                    + table.option("--weight-column", c) + "."));
            return;
        }
        reading.use("--weight-column");
        table.assign(column, "weight", named != null ? "by --weight-column" : "by its heading");
        table.columns.remove((Integer) column);
        NumberCells numbers = new NumberCells(table, List.of(column), worded -> "");
        reading.weigh = (player, row) -> set(table, numbers, player, row, column);
    }

    /** Reads a row as the weights of the players in some columns, if one of its cells says that it is that. */
    public static boolean takeRow(
            HeadedGrid table, Row row, String label, boolean bareWordWillDo, List<Integer> players) {
        String named = table.reading.options.weightColumn;
        boolean alike = LOOKALIKE.matcher(label).matches();
        if (!(named != null
                ? Names.fold(named).equals(Names.fold(label))
                : label.equalsIgnoreCase(LABEL) || (alike && bareWordWillDo))) {
            if (alike && named == null) {
                table.reading.warnings.add(
                        "Row " + row.number + " was not read as the players' weights. If it is, give "
                                + Mend.of("--weight-column", label) + ".");
            }
            return false;
        }
        table.reading.use("--weight-column");
        NumberCells numbers = new NumberCells(table, players);
        IntStream.range(0, players.size()).forEach(player -> set(table, numbers, player, row, players.get(player)));
        return true;
    }

    private static void set(HeadedGrid table, NumberCells numbers, int player, Row row, int column) {
        BigFraction weight = numbers.amount(row, column);
        if (weight.signum() <= 0) {
            throw table.error(
                    row,
                    column,
                    "the weight is " + (row.cell(column).isEmpty() ? "blank" : Names.quoted(row.cell(column)))
                            + ". A weight must be a number above 0.");
        }
        BigFraction earlier = table.reading.weights.put(player, weight);
        if (earlier != null && !earlier.equals(weight)) {
            throw table.cellError(
                    row,
                    column,
                    "is not the weight that this player has in an earlier row, " + Fractions.decimalText(earlier)
                            + ". Give her one weight.");
        }
    }
}
