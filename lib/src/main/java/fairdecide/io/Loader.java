package fairdecide.io;

import fairdecide.io.formats.MisreadingNotes;
import fairdecide.io.formats.PolisFiles;
import fairdecide.io.formats.Reshaping;
import fairdecide.io.formats.RuleOptions;
import fairdecide.io.grid.Archive;
import fairdecide.io.grid.Folder;
import fairdecide.io.grid.Grid;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.Reading;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Origin;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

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
        List<String> applicable = List.of("--decimal", "--normalize", "--min-votes", "--one-issue");
        if (!options.settings.flags().stream().allMatch(flag -> applicable.contains(flag.split(" ", 2)[0]))) {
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
        if (Files.isDirectory(path)) {
            // The files of every Polis export have the same names, so only the folder's name says what it is about.
            reading.title = Objects.toString(path.toAbsolutePath().normalize().getFileName(), "");
        }
        return load(Source.of(PolisFiles.votesFor(path)), reading);
    }

    private static Loaded load(Source file, Reading reading) {
        reading.files.add(file.checksum());
        Source source = file.isZip() ? unpacked(file, reading) : file;
        if (source.isText()) {
            if (reading.options.sheet != null) {
                throw new InputException(source.name + ": not a workbook, so it has no sheets. Leave out --sheet.");
            }
            if (source.isLegacy()) {
                reading.notes.add(
                        "Read the text as Windows-1252, since it is not UTF-8. If names look wrong, save it as UTF-8.");
            }
            return load(new Readers.Input(reading, source, null));
        }
        Grid grid = reading.grid(source);
        String otherSheets = String.join(" ", reading.notes);
        try {
            return load(new Readers.Input(reading, source, grid));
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

    static Loaded load(Readers.Input input) {
        Instance instance = Readers.read(input);
        return finish(instance, input.name(), input.shortName(), input.reading, input.format);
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
        Origin origin = reading.origin("Read " + shown + " as " + format + format.meaning(instance) + ".", read);
        instance = format == Format.EXAMPLE ? instance : instance.withOrigin(origin);
        reading.note("Put the players in %s", "group", instance.groups().keySet());
        List<String> notes = Stream.concat(
                        reading.notes.stream(), origin.warnings().stream().map(warning -> "warning: " + warning))
                .toList();
        return new Loaded(reading.options.normalize ? instance.normalized() : instance, format, notes);
    }
}
