package fairdecide.io.formats;

import fairdecide.io.grid.CsvGrid;
import fairdecide.io.grid.Row;
import fairdecide.io.grid.Source;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The three tables of a Pabulib file, row by row, with errors that have their place. */
final class PabulibSections {
    static final List<String> NAMES = List.of("META", "PROJECTS", "VOTES");

    private static final Pattern DELIMITER = Pattern.compile("(?im)^\"?key\"? *([;,\t])");

    private final Source source;
    private int section = -1;
    private @Nullable Row header;
    private Map<String, Integer> columns = Map.of();

    interface Visitor {
        /** Once a section's header is known. */
        void start(String section);

        void visit(String section, Row row);
    }

    PabulibSections(Source source) {
        this.source = source;
    }

    void scan(Visitor visitor) {
        Matcher delimiter = DELIMITER.matcher(source.opening());
        new CsvGrid(source, delimiter.find() ? delimiter.group(1).charAt(0) : ';').scan(row -> {
            try {
                take(row, visitor);
            } catch (InputException refusal) {
                String message = String.valueOf(refusal.getMessage());
                throw message.startsWith(source.name + ", row")
                        ? refusal
                        : new InputException(source.name + ", row " + row.number + ": " + message, refusal);
            }
            return true;
        });
        if (section < NAMES.size() - 1 || header == null) {
            throw new InputException(
                    source.name + ": the section " + NAMES.get(header == null ? Math.max(0, section) : section + 1)
                            + " is missing or empty. The file may be cut short.");
        }
    }

    private void take(Row row, Visitor visitor) {
        int named = row.extent() == 1 ? NAMES.indexOf(row.cell(0).toUpperCase(Locale.ROOT)) : -1;
        if (named >= 0 || section < 0) {
            if (named != section + 1 || (section >= 0 && header == null)) {
                throw new InputException(
                        "a Pabulib file has the sections META, PROJECTS and VOTES, in that order, each under a line with its name and a header.");
            }
            section = named;
            header = null;
        } else if (header == null) {
            header = row;
            columns = new LinkedHashMap<>();
            IntStream.range(0, row.extent()).forEach(c -> columns.putIfAbsent(Names.fold(row.cell(c)), c));
            visitor.start(NAMES.get(section));
        } else if (section > 0 && row.extent() > header.extent()) {
            throw new InputException(
                    "there are more cells than headings. Put quotation marks round a cell that holds the separator.");
        } else {
            visitor.visit(NAMES.get(section), row);
        }
    }

    boolean has(String heading) {
        return columns.containsKey(Names.fold(heading));
    }

    /** The position of a column of the section in hand. */
    int column(String heading) {
        Integer exact = columns.get(heading);
        return exact != null
                ? exact
                : List.copyOf(columns.values())
                        .get(Names.indexOf(NAMES.get(section) + " column", heading, List.copyOf(columns.keySet())));
    }

    InputException error(Row row, int column, String problem) {
        return new InputException(
                Row.place(source.name, row.number, column, header == null ? "" : header.cell(column)) + ": " + problem);
    }

    /** Text from a cell as a number, which older files write with a decimal comma. */
    BigFraction number(Row row, int column, String text) {
        try {
            if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
                throw new InputException(Names.quoted(text)
                        + " is ambiguous. Write it without a thousands separator, and with a decimal point.");
            }
            return Fractions.parse(text.matches("-?\\d+,\\d+") ? text.replace(',', '.') : text);
        } catch (InputException unreadable) {
            throw error(row, column, String.valueOf(unreadable.getMessage()));
        }
    }

    /** A cell with a number of 0 or more. */
    BigFraction amount(Row row, int column) {
        BigFraction amount = number(row, column, row.cell(column));
        if (amount.signum() < 0) {
            throw error(row, column, Names.quoted(row.cell(column)) + " is negative. It must be 0 or more.");
        }
        return amount;
    }
}
