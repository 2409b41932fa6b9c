package fairdecide.experiment;

import fairdecide.experiment.results.Columns;
import fairdecide.io.Csv;
import fairdecide.io.Json;
import fairdecide.io.SafeFiles;
import fairdecide.model.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;

/**
 * An experiment on disk: {@code experiment.json} says what it is, and {@code results.csv} holds its rows in job order.
 * A kill can only tear the end of that file, so resuming cuts it back to the last whole job.
 */
final class ExperimentFolder {
    private static final int FORMAT_VERSION = 2;
    /** Format 1 does not record its columns: they are always these. */
    private static final List<String> FORMAT_1_COLUMNS = List.of(
            "generator,players,issues,alternatives,seed,run,mechanism,status,prop,prop1,rrs,pps,po,mms,ef,ef1,welfare,seconds"
                    .split(","));

    private final Experiment experiment;
    private final Path folder;
    private final Path results;

    private final Consumer<Trial> rows;
    private final Columns wanted;

    /** Those that the folder holds: one that was begun without PF1 goes on without it. */
    private Columns columns;

    private Summary summary;
    private long jobsDone;

    /** Each row, stored or new, is also handed to {@code rows}. */
    ExperimentFolder(Experiment experiment, Path folder, Consumer<Trial> rows) {
        this.rows = rows;
        this.experiment = experiment;
        this.folder = folder;
        results = folder.resolve("results.csv");
        summary = experiment.emptySummary();
        wanted = summary.columns();
        columns = wanted;
    }

    Summary run(Experiment.Runner runner, LongConsumer progress) {
        try {
            claim();
            try (FileChannel channel = FileChannel.open(
                    results, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                if (channel.tryLock() == null) {
                    throw new InputException(
                            folder + ": another process is running this experiment. Wait for it, or stop it.");
                }
                long intact = readBack(channel);
                channel.truncate(intact).position(intact);
                OutputStream out = Channels.newOutputStream(channel);
                if (intact == 0) {
                    out.write(Csv.line(columns.names()).getBytes(StandardCharsets.UTF_8));
                }
                progress.accept(jobsDone);
                runner.run(jobsDone, trials -> {
                    append(trials, out);
                    progress.accept(jobsDone);
                });
            }
        } catch (IOException failed) {
            throw SafeFiles.failure(results, "written", failed);
        }
        return summary;
    }

    private void claim() throws IOException {
        Path manifest = folder.resolve("experiment.json");

        if (Files.exists(manifest)) {
            String stored = new String(Files.readAllBytes(manifest), StandardCharsets.UTF_8).strip();
            boolean isFormatOne = stored.equals(description(1) + "}");
            Columns earlier = wanted.withoutPf1();
            if (isFormatOne ? earlier.names().equals(FORMAT_1_COLUMNS) : stored.equals(manifest(earlier))) {
                columns = earlier;
                summary = new Summary(summary.title(), summary.mechanisms(), earlier, experiment::isPlain);
            } else if (!stored.equals(manifest(wanted))) {
                String difference = isFormatOne || stored.startsWith(description(FORMAT_VERSION) + ",")
                        ? ", with other axioms or measures"
                        : "";
                throw new InputException(folder + ": it holds a different experiment" + difference + ", described in "
                        + manifest + ". Repeat that one's options to resume it, or choose another folder.");
            }
        } else if (Files.exists(results)
                || Files.exists(folder.resolve("report.html"))
                || Files.isRegularFile(folder)) {
            throw new InputException(
                    folder + ": it is a file, or holds results that are not this experiment's. Choose another folder.");
        } else {
            Files.createDirectories(folder);
            SafeFiles.write(manifest, manifest(wanted) + "\n");
        }
    }

    private String manifest(Columns held) {
        return description(FORMAT_VERSION) + ",\"columns\":" + Json.text(held.names()) + "}";
    }

    /** The start of the manifest, up to its columns. */
    private String description(int format) {
        Map<String, Object> definition = Json.object("format", format);
        definition.putAll(experiment.definition());
        String text = Json.text(definition);
        return text.substring(0, text.length() - 1);
    }

    /** Adds up the whole jobs that are stored, and returns the length in bytes that they take. */
    private long readBack(FileChannel channel) throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        Function<String, List<String>> cells = Csv.lineReader();
        List<Trial> job = new ArrayList<>();
        long intact = 0;
        long position = 0;
        long row = -1;
        for (int next = in.read(); next >= 0; next = in.read()) {
            position++;
            if (next != '\n') {
                line.write(next);
                continue;
            }
            Trial trial = new Trial(columns, cells.apply(line.toString(StandardCharsets.UTF_8)));
            line.reset();
            if (row < 0
                    ? !trial.cells().equals(columns.names())
                    : trial.cells().size() != columns.names().size() || !experiment.isRow(row, trial)) {
                throw edited(row);
            }
            if (row++ >= 0) {
                job.add(trial);
            }
            if (job.size() == experiment.rowsPerJob()) {
                try {
                    count(job);
                } catch (NumberFormatException notOurs) {
                    throw edited(row - 1);
                }
                job.clear();
            }
            intact = job.isEmpty() ? position : intact;
        }
        return intact;
    }

    private InputException edited(long row) {
        return new InputException(results + ", row " + (row + 2)
                + ": this is not what the experiment wrote. Restore the file, or choose another folder.");
    }

    private void append(List<Trial> job, OutputStream out) {
        // A runner may have rebuilt the rows from their cells alone.
        List<Trial> trials = job.stream()
                .map(trial -> new Trial(wanted, trial.cells()))
                .map(trial -> columns.equals(wanted) ? trial : trial.in(columns))
                .toList();
        try {
            out.write(trials.stream()
                    .map(trial -> Csv.line(trial.cells(), FORMAT_1_COLUMNS.size()))
                    .collect(Collectors.joining())
                    .getBytes(StandardCharsets.UTF_8));
        } catch (IOException failed) {
            throw SafeFiles.failure(results, "written", failed);
        }
        count(trials);
    }

    private void count(List<Trial> job) {
        job.forEach(rows.andThen(summary::add));
        jobsDone++;
    }
}
