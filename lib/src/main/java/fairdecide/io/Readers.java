package fairdecide.io;

import fairdecide.io.formats.GoodRowsFormat;
import fairdecide.io.formats.JsonFormat;
import fairdecide.io.formats.LongFormat;
import fairdecide.io.formats.PabulibFormat;
import fairdecide.io.formats.PlayerTableFormat;
import fairdecide.io.formats.PolisFormat;
import fairdecide.io.formats.PreflibFormat;
import fairdecide.io.formats.ProjectRowsFormat;
import fairdecide.io.formats.SheetFormat;
import fairdecide.io.grid.CsvGrid;
import fairdecide.io.grid.Grid;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.Places;
import fairdecide.io.layout.Reading;
import fairdecide.io.layout.WeightCells;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The ordered list of readers, and the choice among them. The candidates are the readers of the format that the user
 * names, or else all readers. The first candidate that recognises the input reads it. If none does, the last reads it.
 */
final class Readers {
    /** A reader of text is never offered a workbook or a table in memory. */
    private enum Takes {
        TEXT,
        TABLE
    }

    /** What {@code --ranks} means for a format. */
    private enum Ranks {
        /** Every utility is written as a number, and the option turns all of them into places. */
        ALL_NUMBERS,
        /** The reader heeds the option itself, or has no use for it. */
        LEFT_TO_READER
    }

    /** A reader may list further formats if only the cells can tell them apart. It then sets {@link Input#format}. */
    private record Reader(
            List<Format> formats, Takes takes, Ranks ranks, Predicate<Input> recognises, Consumer<Input> read) {
        Reader(Format format, Takes takes, Ranks ranks, Predicate<Input> recognises, Consumer<Input> read) {
            this(List.of(format), takes, ranks, recognises, read);
        }
    }

    /** Readers of text come first, because splitting their files into a table may fail. */
    private static final List<Reader> ALL = List.of(
            new Reader(
                    Format.JSON,
                    Takes.TEXT,
                    Ranks.ALL_NUMBERS,
                    in -> JsonFormat.recognises(in.text()),
                    in -> new JsonFormat(in.text(), in.reading).read()),
            new Reader(
                    Format.PABULIB,
                    Takes.TEXT,
                    Ranks.LEFT_TO_READER,
                    in -> PabulibFormat.recognises(in.text()),
                    in -> new PabulibFormat(in.text(), in.reading).read()),
            new Reader(
                    Format.PREFLIB,
                    Takes.TEXT,
                    Ranks.LEFT_TO_READER,
                    in -> PreflibFormat.recognises(in.text()),
                    in -> new PreflibFormat(in.text(), in.reading).read()),
            new Reader(
                    Format.SHEET,
                    Takes.TABLE,
                    Ranks.LEFT_TO_READER,
                    in -> ProjectRowsFormat.recognises(in.table(), in.reading),
                    in -> ProjectRowsFormat.read(in.table(), in.reading)),
            new Reader(
                    Format.POLIS,
                    Takes.TABLE,
                    Ranks.LEFT_TO_READER,
                    in -> PolisFormat.recognises(in.table()),
                    in -> new PolisFormat(in.table(), in.reading, in.source).read()),
            new Reader(
                    Format.LONG,
                    Takes.TABLE,
                    Ranks.ALL_NUMBERS,
                    in -> LongFormat.recognises(in.table(), in.reading),
                    in -> new LongFormat(in.withoutWeights(), in.reading).read()),
            new Reader(
                    Format.SHEET,
                    Takes.TABLE,
                    Ranks.ALL_NUMBERS,
                    in -> SheetFormat.recognises(in.table(), in.reading),
                    in -> new SheetFormat(in.table(), in.reading).read()),
            new Reader(
                    Format.GOODS,
                    Takes.TABLE,
                    Ranks.ALL_NUMBERS,
                    // Under --format goods, a column of weights may stand before the column of goods.
                    in -> GoodRowsFormat.recognises(in.table(), in.reading)
                            || (in.reading.options.format != null
                                    && GoodRowsFormat.recognises(in.withoutWeights(), in.reading)),
                    in -> GoodRowsFormat.read(in.table(), in.reading)),
            new Reader(
                    List.of(Format.FORM, Format.SURVEY, Format.CHOICES, Format.GOODS),
                    Takes.TABLE,
                    Ranks.LEFT_TO_READER,
                    in -> true,
                    in -> in.format = PlayerTableFormat.read(in.withoutWeights(), in.reading)));

    private Readers() {}

    /** Gives the instance as it is written, before the options reshape it. */
    static Instance read(Input input) {
        Reader reader = choose(input);
        Reading reading = input.reading;
        input.format = reader.formats.get(0);
        reader.read.accept(input);
        Instance instance = reading.build(input.name());
        if (reader.ranks == Ranks.ALL_NUMBERS && reading.options.ranks) {
            reading.ranked.set(0, instance.issueCount());
        } else if (reader.ranks == Ranks.ALL_NUMBERS && reader.takes == Takes.TABLE) {
            Places.warnOfRankings(instance, reading);
        }
        return instance;
    }

    private static Reader choose(Input input) {
        Format named = input.reading.options.format;
        List<Reader> candidates = ALL.stream()
                .filter(reader -> (reader.takes == Takes.TABLE || input.grid == null)
                        && (named == null || reader.formats.contains(named)))
                .toList();
        if (candidates.isEmpty()) {
            // The table is laid out first, so that inspect can show its columns beside the refusal.
            input.withoutWeights();
            throw new InputException(input.name() + ": a table cannot be read as " + named + ". Leave out --format.");
        }
        int k = 0;
        while (k < candidates.size() - 1 && !candidates.get(k).recognises.test(input)) {
            k++;
        }
        return candidates.get(k);
    }

    /** What is being read: a text file, a sheet of a workbook, or a table in memory. */
    static final class Input {
        final Reading reading;
        /** What the input turned out to be, once it has been read. */
        Format format = Format.FORM;

        private final @Nullable Source source;
        private final @Nullable Grid grid;
        private @Nullable HeadedGrid table;
        private boolean weightsTaken;

        /** A text file has no grid, and a table in memory has no source. */
        Input(Reading reading, @Nullable Source source, @Nullable Grid grid) {
            this.reading = reading;
            this.source = source;
            this.grid = grid;
        }

        String name() {
            return grid == null ? text().name : grid.name();
        }

        /** The name without its folders. */
        String shortName() {
            return source == null ? name() : source.fileName;
        }

        private Source text() {
            return Objects.requireNonNull(source);
        }

        /** Text is split into cells only when a reader first asks for them. */
        private HeadedGrid table() {
            if (table == null) {
                table = new HeadedGrid(grid == null ? new CsvGrid(text()) : grid, reading);
                reading.use("--header-rows");
                if (table.columns.size() < (reading.options.anonymous ? 1 : 2)) {
                    throw table.headerError(
                            "there is only one column. A table needs a header row, with its cells separated by commas, semicolons or tabs."
                                    + (table.columns.isEmpty()
                                            ? ""
                                            : " If it is one issue, and no column names the players, give --anonymous."));
                }
            }
            return table;
        }

        /** The table, after its column of weights has been set aside for the reading. */
        private HeadedGrid withoutWeights() {
            if (!weightsTaken) {
                WeightCells.takeColumn(table());
                weightsTaken = true;
            }
            return table();
        }
    }
}
