package fairdecide.experiment;

import fairdecide.model.Names;
import java.util.List;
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

    Runs(List<Trial> trials, Summary summary) {
        this.trials = trials;
        this.summary = summary;
    }

    public Summary summary() {
        return summary;
    }

    /** A row per instance and mechanism. An infinite ratio is infinite, and an unknown one is missing. */
    public Table table() {
        Table table = Table.create("runs");
        for (String name : Trial.COLUMNS) {
            Stream<String> cells = trials.stream().map(trial -> trial.cell(name));
            boolean ratio = Trial.AXIOMS.stream().anyMatch(axiom -> axiom.name().equals(name) && axiom.hasRatio());
            Column<?> column;
            if (ratio || name.equals("welfare") || name.equals("seconds")) {
                column = DoubleColumn.create(name, trials.stream().mapToDouble(trial -> trial.number(name)));
            } else if (List.of("players", "issues", "alternatives", "run").contains(name)) {
                column = IntColumn.create(name, cells.mapToInt(Integer::parseInt));
            } else {
                column = name.equals("seed")
                        ? LongColumn.create(name, cells.mapToLong(Long::parseLong))
                        : StringColumn.create(name, cells);
            }
            table.addColumns(column);
        }
        return table;
    }

    @Override
    public String toString() {
        return summary.title() + " (" + Names.counted(trials.size(), "row") + ")";
    }
}
