package fairdecide.io;

import fairdecide.io.formats.GoodRowsFormat;
import fairdecide.io.formats.JsonFormat;
import fairdecide.io.formats.LongFormat;
import fairdecide.io.formats.MisreadingNotes;
import fairdecide.io.formats.PabulibFormat;
import fairdecide.io.formats.PlayerTableFormat;
import fairdecide.io.formats.PolisFiles;
import fairdecide.io.formats.PolisFormat;
import fairdecide.io.formats.PreflibFormat;
import fairdecide.io.formats.ProjectRowsFormat;
import fairdecide.io.formats.Reshaping;
import fairdecide.io.formats.RuleOptions;
import fairdecide.io.formats.SheetFormat;
import fairdecide.io.formats.TableShape;
import fairdecide.io.grid.Archive;
import fairdecide.io.grid.Folder;
import fairdecide.io.grid.Grid;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.Places;
import fairdecide.io.layout.Reading;
import fairdecide.io.layout.WeightCells;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Origin;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an instance from a file, a stream or a table, in whichever {@link Format} it turns out to have. */
public final class Loader {
    private Loader() {}

    /** Reads a file, or the folder of a Polis export. */
    public static Loaded load(Path path, ReadOptions options) {
        return load(path, new Reading(options.settings));
    }

    /** The name is for messages. */
    public static Loaded load(String name, InputStream in, ReadOptions options) {
        return load(Source.of(name, in), new Reading(options.settings));
    }

    /** Reads a file or a Polis folder, and tells what was made of it. */
    public static Inspection inspect(Path path, ReadOptions options) {
        return Inspection.of(path.toString(), options, reading -> load(path, reading));
    }

    /** The name is for messages. */
    public static Inspection inspect(String name, InputStream in, ReadOptions options) {
        return Inspection.of(name, options, reading -> load(Source.of(name, in), reading));
    }

    /** Applies to a built-in instance the options that concern any instance. */
    public static Loaded builtIn(Instance instance, ReadOptions options) {
        if (options.settings.format != null
                || options.settings.sheet != null
                || options.settings.playerColumn != null
                || !options.settings.ignoredColumns.isEmpty()
                || !options.settings.scores.isEmpty()
                || !options.settings.particular().stream()
                        .allMatch(option -> option.startsWith("--min-votes") || option.startsWith("--one-issue"))) {
            throw new InputException(
                    "A built-in example is not a file, so only weights, constraints, --normalize, --min-votes and --one-issue apply to it. Leave the other reading options out.");
        }
        return finish(instance, "the example", "", new Reading(options.settings), Format.EXAMPLE);
    }

    public static boolean isPolisFolder(Path path) {
        return Files.isDirectory(path) && PolisFiles.votesIn(Folder.of(path)).size() == 1;
    }

    /** The files that loading a path may read, which no output may replace. */
    public static List<Path> filesRead(Path path) {
        return PolisFiles.filesFor(path);
    }

    private static Loaded load(Path path, Reading reading) {
        return load(Source.of(PolisFiles.votesFor(path)), reading);
    }

    private static Loaded load(Source file, Reading reading) {
        Source source = file.isZip() ? unpacked(file, reading) : file;
        Format format = reading.options.format;
        if (source.isText()) {
            if (reading.options.sheet != null) {
                throw new InputException(source.name + ": not a workbook, so it has no sheets. Leave out --sheet.");
            }
            if (source.isLegacy()) {
                reading.notes.add(
                        "Read the text as Windows-1252, since it is not UTF-8. If names look wrong, save it as UTF-8.");
            }
            if (format == Format.JSON || (format == null && JsonFormat.recognises(source))) {
                new JsonFormat(source, reading).read();
                return finish(source.name, source.fileName, reading, Format.JSON, true);
            }
            if (format == Format.PABULIB || (format == null && PabulibFormat.recognises(source))) {
                new PabulibFormat(source, reading).read();
                return finish(source.name, source.fileName, reading, Format.PABULIB, false);
            }
            if (format == Format.PREFLIB || (format == null && PreflibFormat.recognises(source))) {
                new PreflibFormat(source, reading).read();
                return finish(source.name, source.fileName, reading, Format.PREFLIB, false);
            }
        }
        Grid grid = reading.grid(source);
        String otherSheets = source.isText() ? "" : String.join(" ", reading.notes);
        try {
            return load(grid, reading, source);
        } catch (InputException refusal) {
            // The fault may be that the wrong sheet was read.
            throw otherSheets.isEmpty()
                    ? refusal
                    : new InputException(refusal.getMessage() + " " + otherSheets, refusal);
        }
    }

    /** A workbook as it is; of any other zip, Polis's votes or the one table. */
    private static Source unpacked(Source zip, Reading reading) {
        Archive archive = new Archive(zip);
        if (archive.isWorkbook()) {
            return zip;
        }
        List<String> votes = PolisFiles.votesIn(archive);
        List<String> names = votes.isEmpty() ? archive.dataFiles() : votes;
        if (names.size() != 1) {
            throw new InputException(zip.name
                    + (names.isEmpty()
                            ? ": the zip holds no file."
                            : ": the zip holds several files, " + Reading.listed(names)
                                    + ". Unpack it, and name one."));
        }
        reading.notes.add("Read " + Names.quoted(names.get(0)) + " from the zip.");
        Source inner = archive.open(names.get(0));
        if (inner.isZip() && !new Archive(inner).isWorkbook()) {
            throw new InputException(inner.name + ": this is a zip within a zip. Unpack the outer one.");
        }
        return inner;
    }

    static Loaded load(Grid grid, Reading reading, @Nullable Source source) {
        HeadedGrid table = new HeadedGrid(grid, reading);
        reading.use("--header-rows");
        if (table.columns.size() < (reading.options.anonymous ? 1 : 2)) {
            throw table.headerError(
                    "there is only one column. A table needs a header row, with its cells separated by commas, semicolons or tabs."
                            + (table.columns.isEmpty()
                                    ? ""
                                    : " If it is one issue, and no column names the players, give --anonymous."));
        }
        String shown = source == null ? grid.name() : source.fileName;
        if (ProjectRowsFormat.recognises(table, reading)) {
            ProjectRowsFormat.read(table, reading);
            return finish(grid.name(), shown, reading, Format.SHEET, false);
        }
        Format format = reading.options.format != null
                ? reading.options.format
                : TableShape.of(table, reading).orElse(Format.FORM);
        if (format != Format.SHEET
                && format != Format.POLIS
                && !(format == Format.GOODS && GoodRowsFormat.recognises(table, reading))) {
            WeightCells.takeColumn(table);
        }
        if (List.of(Format.SURVEY, Format.CHOICES, Format.FORM).contains(format)
                || (format == Format.GOODS && !GoodRowsFormat.recognises(table, reading))) {
            return finish(grid.name(), shown, reading, PlayerTableFormat.read(table, reading), false);
        }
        switch (format) {
            case LONG -> new LongFormat(table, reading).read();
            case SHEET -> new SheetFormat(table, reading).read();
            case GOODS -> GoodRowsFormat.read(table, reading);
            case POLIS -> new PolisFormat(table, reading, source).read();
            default ->
                throw new InputException(
                        grid.name() + ": a table cannot be read as " + format + ". Leave out --format.");
        }
        return finish(grid.name(), shown, reading, format, format != Format.POLIS);
    }

    /** {@code allNumbers} says that every utility was given as a number, which {@code --ranks} then makes a place. */
    private static Loaded finish(String name, String shown, Reading reading, Format format, boolean allNumbers) {
        Instance instance = reading.build(name);
        if (allNumbers && reading.options.ranks) {
            reading.ranked.set(0, instance.issueCount());
        } else if (allNumbers && format != Format.JSON) {
            Places.warnOfRankings(instance, reading);
        }
        return finish(instance, name, shown, reading, format);
    }

    private static Loaded finish(Instance read, String name, String shown, Reading reading, Format format) {
        Instance instance;
        try {
            instance = RuleOptions.constrain(
                    Reshaping.apply(RuleOptions.weigh(read, reading.options.weights), reading), reading.options.rules);
        } catch (InputException refusal) {
            throw new InputException(name + ": " + refusal.getMessage(), refusal);
        }
        for (String option : reading.options.particular()) {
            if (!reading.uses(option.split(" ", 2)[0])) {
                throw new InputException(
                        name + ": nothing in it, read as " + format + ", is for " + option + ". Leave that out.");
            }
        }
        MisreadingNotes.note(instance, format, reading);
        if (reading.options.normalize) {
            reading.remarks.add("Scaled each player's utilities to add up to 1.");
        }
        Origin origin = reading.origin("Read " + shown + " as " + format + meaning(format, instance) + ".", read);
        instance = format == Format.EXAMPLE ? instance : instance.withOrigin(origin);
        reading.note("Put the players in %s", "group", instance.groups().keySet());
        List<String> notes = Stream.concat(
                        reading.notes.stream(), origin.warnings().stream().map(warning -> "warning: " + warning))
                .toList();
        return new Loaded(reading.options.normalize ? instance.normalized() : instance, format, notes);
    }

    private static String meaning(Format format, Instance instance) {
        return switch (format) {
            case CHOICES -> ": a row is a player, and a cell names what she wants";
            case SURVEY -> ": a row is a player, and a column is an alternative";
            case FORM -> ": a row is a player, and a column is an alternative or a vote worth 1";
            case SHEET -> ": a row is an alternative, and a column is a player";
            case LONG -> ": a row is one utility";
            case POLIS -> ": a statement is an issue, to agree or disagree with";
            case PABULIB -> ": a project is an issue, to fund or to skip";
            default -> instance.isGoods() ? ": each good goes to one player" : "";
        };
    }
}
