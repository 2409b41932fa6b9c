package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.results.Infinities;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** An audit that can also be had as a table. */
public final class Scorecard extends Audit {
    public Scorecard(Audit audit) {
        super(audit);
    }

    /**
     * A row per player: her utility, her shares, and her ratio under each axiom. The numbers are doubles, for plotting
     * and sorting; a maximin share that was not proved is missing.
     */
    public Table table() {
        return Infinities.noted(players(this));
    }

    static Table players(Audit audit) {
        Instance instance = audit.outcome().instance();
        Table table = Tables.utilities(instance.players(), audit.outcome().utilities())
                .setName("audit");
        if (!instance.weights().areOnes()) {
            table.addColumns(DoubleColumn.create(
                    "weight", instance.weights().given.stream().mapToDouble(BigFraction::doubleValue)));
        }
        List<Verdict> rated = audit.verdicts().stream()
                .filter(verdict -> verdict.standings().size() == instance.playerCount())
                .toList();
        List<Verdict> withShares = rated.stream()
                .filter(verdict -> !verdict.axiom().equals(Axioms.PROP1))
                .toList();
        List<DoubleColumn> columns = Stream.concat(
                        withShares.stream()
                                .map(verdict -> column(
                                        verdict,
                                        "",
                                        standing -> standing.owedAtLeast().doubleValue())),
                        rated.stream()
                                .map(verdict -> column(
                                        verdict,
                                        " ratio",
                                        standing -> standing.ratio().doubleValue())))
                .toList();
        Names.requireDistinct(
                "column of an audit",
                Stream.concat(table.columns().stream(), columns.stream())
                        .map(Column::name)
                        .toList());
        columns.forEach(table::addColumns);
        return table;
    }

    private static DoubleColumn column(Verdict verdict, String suffix, ToDoubleFunction<Standing> value) {
        return DoubleColumn.create(
                verdict.axiom().name() + suffix,
                verdict.standings().stream()
                        .mapToDouble(standing -> standing.isExact() ? value.applyAsDouble(standing) : Double.NaN));
    }
}
