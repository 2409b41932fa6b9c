package fairdecide.experiment;

import fairdecide.axioms.Axiom;
import fairdecide.experiment.results.Cells;
import fairdecide.experiment.results.Columns;
import fairdecide.experiment.results.Infinities;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Names;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The results of an experiment that was run in memory. */
public final class Runs {
    private final List<Trial> trials;
    private final Summary summary;
    private final AtomicBoolean noted = new AtomicBoolean();

    Runs(List<Trial> trials, Summary summary) {
        this.trials = trials;
        this.summary = summary;
    }

    public Summary summary() {
        return summary;
    }

    /** The rows of one mechanism, but for instances to which it does not apply. Not promised to users. */
    public List<Trial> of(Mechanism mechanism) {
        String name = Trial.label(mechanism.name());
        return trials.stream()
                .filter(trial -> trial.cell("mechanism").equals(name)
                        && !trial.cell("status").equals(Trial.SKIPPED))
                .toList();
    }

    /** A row per instance and mechanism. An unknown ratio is missing. An infinite one is infinite, and a note says so. */
    public Table table() {
        Columns columns = summary.columns();
        List<String> numeric = Stream.concat(
                        columns.axioms().stream().filter(Axiom::hasRatio).map(Axiom::name), columns.measures().stream())
                .toList();
        Table table = Table.create("runs");
        for (String name : columns.names()) {
            Stream<String> cells = trials.stream().map(trial -> trial.cell(name));
            Column<?> column;
            if (numeric.contains(name)) {
                column = DoubleColumn.create(name, cells.mapToDouble(Cells::number));
            } else if (List.of("players", "issues", "alternatives", "run").contains(name)) {
                column = IntColumn.create(name, cells.mapToInt(Integer::parseInt));
            } else {
                column = name.equals("seed")
                        ? LongColumn.create(name, cells.mapToLong(Long::parseLong))
                        : StringColumn.create(name, cells);
            }
            table.addColumns(column);
        }
        return noted.getAndSet(true) ? table : Infinities.noted(table);
    }

    @Override
    public String toString() {
        return summary.title() + " (" + Names.counted(trials.size(), "row") + ")";
    }
}
