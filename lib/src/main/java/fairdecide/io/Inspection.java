package fairdecide.io;

import fairdecide.io.layout.Reading;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a file is read, with nothing decided. It can be given to {@code show}.
 *
 * @param columns of a table; none for other files
 * @param rows those left out
 * @param loaded empty if the file is refused
 * @param refusal why, and what mends it; the plan then goes as far as the reading got
 */
public record Inspection(
        String name, List<Column> columns, List<Row> rows, Optional<Loaded> loaded, Optional<String> refusal) {
    public Inspection {
        if (loaded.isPresent() == refusal.isPresent()) {
            throw new IllegalArgumentException("An inspection has either an instance or a refusal.");
        }
    }

    /** A column, numbered from 1, and what was made of it. */
    public record Column(int number, String heading, String role, String why) {
        @Override
        public String toString() {
            return "column " + number + ", " + Names.quoted(heading) + ": " + role
                    + (why.isEmpty() ? "" : " (" + why + ")");
        }
    }

    /** A row that is left out, numbered as a spreadsheet counts, with its name or first cell. */
    public record Row(int number, String text, String why) {
        @Override
        public String toString() {
            return "row " + number + ", " + Names.quoted(text) + ": left out (" + why + ")";
        }
    }

    /** A file is refused outright only if it never got as far as having columns. */
    static Inspection of(String name, ReadOptions options, Function<Reading, Loaded> loader) {
        Reading reading = new Reading(options.settings);
        try {
            Optional<Loaded> loaded = Optional.of(loader.apply(reading));
            return new Inspection(name, reading.plan.columns(), reading.plan.rows(), loaded, Optional.empty());
        } catch (InputException refusal) {
            if (reading.plan.columns().isEmpty()) {
                throw refusal;
            }
            return new Inspection(
                    name,
                    reading.plan.columns(),
                    reading.plan.rows(),
                    Optional.empty(),
                    Optional.ofNullable(refusal.getMessage()));
        }
    }

    @Override
    public String toString() {
        return Stream.of(
                        Stream.of(
                                loaded.map(read -> name + ": " + read.summary()).orElseGet(refusal::orElseThrow)),
                        columns.stream(),
                        rows.stream(),
                        loaded.stream().flatMap(read -> read.notes().stream()))
                .flatMap(lines -> lines.map(String::valueOf))
                .collect(Collectors.joining("\n  "));
    }
}
