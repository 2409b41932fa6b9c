package fairdecide.experiment.results;

import fairdecide.io.notebook.Kernel;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Infinite values in tables, over which Tablesaw's means and deviations come out blank. */
public final class Infinities {
    private Infinities() {}

    /** Says which columns have any, and returns the table. */
    public static Table noted(Table table) {
        List<String> counts = doubles(table)
                .filter(column -> count(column) > 0)
                .map(column -> count(column) + " in " + column.name())
                .toList();
        if (!counts.isEmpty()) {
            Kernel.note(
                    "note: the table has infinite values (" + String.join(", ", counts)
                            + "), as a ratio is where nothing is owed. A mean over them is blank; finite(table) leaves them out.");
        }
        return table;
    }

    /** A copy in which they are missing, which summaries pass over. */
    public static Table without(Table table) {
        Table copy = table.copy();
        doubles(copy)
                .forEach(column -> IntStream.range(0, column.size())
                        .filter(r -> Double.isInfinite(column.getDouble(r)))
                        .forEach(column::setMissing));
        return copy;
    }

    private static Stream<DoubleColumn> doubles(Table table) {
        return table.columns().stream().filter(DoubleColumn.class::isInstance).map(DoubleColumn.class::cast);
    }

    private static long count(DoubleColumn column) {
        return DoubleStream.of(column.asDoubleArray())
                .filter(Double::isInfinite)
                .count();
    }
}
