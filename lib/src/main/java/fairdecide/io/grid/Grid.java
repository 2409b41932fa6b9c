package fairdecide.io.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rows of text from a CSV file, a workbook or a table. They can be gone through more than once. */
public interface Grid {
    /** For messages. */
    String name();

    /** Shows each row that is not blank to the visitor, for as long as it says yes. */
    void scan(Predicate<Row> goesOn);

    /** Files with semicolons come from places where the comma is the decimal mark. */
    default boolean suggestsDecimalComma() {
        return false;
    }

    default List<Row> firstRows(int count) {
        List<Row> rows = new ArrayList<>();
        scan(row -> rows.add(row) && rows.size() < count);
        return rows;
    }

    /** Rows that are in memory already. */
    static Grid of(String name, List<Row> rows) {
        return new Grid() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void scan(Predicate<Row> goesOn) {
                for (Row row : rows) {
                    if (row.extent() > 0 && !goesOn.test(row)) {
                        return;
                    }
                }
            }
        };
    }
}
