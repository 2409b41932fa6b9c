package fairdecide.io;

import fairdecide.io.formats.JsonFormat;
import fairdecide.io.grid.JsonCursor;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.ReadSettings;
import fairdecide.io.layout.Reading;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.rules.Positions;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An outcome as a table {@code issue,alternative} (or {@code good,player}), or as the JSON of {@code decide}. */
public final class OutcomeFile {
    private final Instance instance;
    private final Positions positions;
    private final int[] choices;

    private OutcomeFile(Instance instance) {
        this.instance = instance;
        positions = new Positions(instance);
        choices = new int[instance.issueCount()];
        Arrays.fill(choices, -1);
    }

    public static Outcome read(Instance instance, Path file) {
        return new OutcomeFile(instance).read(Source.of(file));
    }

    /** The name is for messages. */
    public static Outcome read(Instance instance, String name, InputStream in) {
        return new OutcomeFile(instance).read(Source.of(name, in));
    }

    /** Writes CSV, or a workbook if the name ends in {@code .xlsx}. */
    public static void write(Outcome outcome, Path file) {
        Stream<List<String>> decisions =
                outcome.decisions().entrySet().stream().map(entry -> List.of(entry.getKey(), entry.getValue()));
        InstanceWriter.saveRows(Stream.concat(Stream.of(List.of("issue", "alternative")), decisions), 2, file);
    }

    private Outcome read(Source source) {
        if (source.isText() && JsonFormat.recognises(source)) {
            JsonCursor.readMembers(source, Map.of("outcome", json -> json.object(issue -> decide(issue, json.name()))));
        } else {
            readTable(source);
        }
        for (int t = 0; t < choices.length; t++) {
            if (choices[t] < 0) {
                throw new InputException(source.name + ": the outcome does not decide "
                        + Names.quoted(instance.issues().get(t)) + ". Add a choice for it.");
            }
        }
        return Outcome.of(instance, choices);
    }

    private void readTable(Source source) {
        Reading reading = new Reading(new ReadSettings());
        HeadedGrid table = new HeadedGrid(reading.grid(source), reading);
        if (!table.has(ColumnKind.ISSUE) && !table.has(ColumnKind.GOOD)) {
            throw table.headerError("an outcome needs the columns issue and alternative. Add that header row.");
        }
        int issue = table.require(table.has(ColumnKind.ISSUE) ? ColumnKind.ISSUE : ColumnKind.GOOD);
        boolean byPlayer = table.has(ColumnKind.PLAYER) && !table.has(ColumnKind.ALTERNATIVE);
        int alternative = table.require(byPlayer ? ColumnKind.PLAYER : ColumnKind.ALTERNATIVE);
        table.forEachRow(row ->
                decide(table.name(row, issue, ColumnKind.ISSUE), table.name(row, alternative, ColumnKind.ALTERNATIVE)));
    }

    private void decide(String issue, String alternative) {
        int t = positions.issue(issue);
        if (choices[t] >= 0) {
            throw new InputException(Names.quoted(issue) + " is decided twice. Keep one of the two.");
        }
        choices[t] = instance.alternativeIndex(t, alternative);
    }
}
