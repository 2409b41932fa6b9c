package fairdecide.io;

import fairdecide.io.formats.ChoicesFormat;
import fairdecide.io.formats.GoodsFormat;
import fairdecide.io.formats.JsonFormat;
import fairdecide.io.formats.LongFormat;
import fairdecide.io.formats.MisreadingNotes;
import fairdecide.io.formats.PolisFormat;
import fairdecide.io.formats.PreflibFormat;
import fairdecide.io.formats.SheetFormat;
import fairdecide.io.formats.SurveyFormat;
import fairdecide.io.formats.TableShape;
import fairdecide.io.grid.Grid;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.Reading;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an instance from a file, a stream or a table, in whichever {@link Format} it turns out to have. */
public final class Loader {
    private Loader() {}

    /** Reads a file, or the folder of a Polis export. */
    public static Loaded load(Path path, ReadOptions options) {
        return load(Source.of(PolisFormat.votesFor(path)), options);
    }

    /** The name is for messages. */
    public static Loaded load(String name, InputStream in, ReadOptions options) {
        return load(Source.of(name, in), options);
    }

    /** Applies to a built-in instance the options that concern any instance. */
    public static Loaded builtIn(Instance instance, ReadOptions options) {
        if (options.settings.format != null
                || options.settings.sheet != null
                || options.settings.playerColumn != null
                || !options.settings.ignoredColumns.isEmpty()
                || !options.settings.scores.isEmpty()) {
            throw new InputException(
                    "A built-in example is not a file, so only --normalize applies to it. Leave the other reading options out.");
        }
        return finish(instance, new Reading(options.settings), Format.EXAMPLE);
    }

    public static boolean isPolisFolder(Path path) {
        return PolisFormat.votesIn(path).isPresent();
    }

    /** The files that loading a path may read, which no output may replace. */
    public static List<Path> filesRead(Path path) {
        return PolisFormat.filesFor(path);
    }

    private static Loaded load(Source source, ReadOptions options) {
        Reading reading = new Reading(options.settings);
        Format format = options.settings.format;
        if (!source.isZip()) {
            if (options.settings.sheet != null) {
                throw new InputException(source.name + ": not a workbook, so it has no sheets. Leave out --sheet.");
            }
            if (source.isLegacy()) {
                reading.notes.add(
                        "Read the text as Windows-1252, since it is not UTF-8. If names look wrong, save it as UTF-8.");
            }
            if (format == Format.JSON || (format == null && JsonFormat.recognises(source))) {
                new JsonFormat(source, reading).read();
                return finish(source.name, reading, Format.JSON);
            }
            if (format == Format.PREFLIB || (format == null && PreflibFormat.recognises(source))) {
                new PreflibFormat(source, reading).read();
                return finish(source.name, reading, Format.PREFLIB);
            }
        }
        Grid grid = reading.grid(source);
        String otherSheets = source.isZip() ? String.join(" ", reading.notes) : "";
        try {
            return load(grid, reading, source.path);
        } catch (InputException refusal) {
            // The fault may be that the wrong sheet was read.
            throw otherSheets.isEmpty()
                    ? refusal
                    : new InputException(refusal.getMessage() + " " + otherSheets, refusal);
        }
    }

    static Loaded load(Grid grid, Reading reading, @Nullable Path file) {
        HeadedGrid table = new HeadedGrid(grid, reading);
        Format format = reading.options.format == null || table.columns.size() < 2
                ? TableShape.of(table, reading)
                : reading.options.format;
        switch (format) {
            case LONG -> new LongFormat(table, reading).read();
            case SHEET -> new SheetFormat(table, reading).read();
            case SURVEY -> SurveyFormat.read(table, reading);
            case CHOICES -> ChoicesFormat.read(table, reading);
            case GOODS -> GoodsFormat.read(table, reading);
            case POLIS -> new PolisFormat(table, reading, file).read();
            case JSON, PREFLIB, EXAMPLE ->
                throw new InputException(
                        grid.name() + ": a table cannot be read as " + format + ". Leave out --format.");
        }
        return finish(grid.name(), reading, format);
    }

    private static Loaded finish(String name, Reading reading, Format format) {
        return finish(reading.build(name), reading, format);
    }

    private static Loaded finish(Instance instance, Reading reading, Format format) {
        MisreadingNotes.note(instance, format, reading);
        if (reading.options.normalize) {
            reading.notes.add("Scaled each player's utilities to add up to 1.");
        }
        return new Loaded(
                reading.options.normalize ? instance.normalized() : instance, format, List.copyOf(reading.notes));
    }
}
