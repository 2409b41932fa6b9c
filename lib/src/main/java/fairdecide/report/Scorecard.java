package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.model.Instance;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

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
        Instance instance = outcome().instance();
        Table table = Table.create(
                "audit",
                StringColumn.create("player", instance.players()),
                DoubleColumn.create("utility", outcome().utilities().stream().mapToDouble(BigFraction::doubleValue)));
        List<Verdict> rated = verdicts().stream()
                .filter(verdict -> verdict.axiom().hasRatio())
                .toList();
        rated.stream()
                .filter(verdict -> !verdict.axiom().equals(Axioms.PROP1))
                .forEach(verdict -> table.addColumns(
                        column(verdict, "", standing -> standing.owedAtLeast().doubleValue())));
        rated.forEach(verdict -> table.addColumns(
                column(verdict, " ratio", standing -> standing.ratio().doubleValue())));
        return table;
    }

    private static DoubleColumn column(Verdict verdict, String suffix, ToDoubleFunction<Standing> value) {
        return DoubleColumn.create(
                verdict.axiom().name() + suffix,
                verdict.standings().stream()
                        .mapToDouble(standing -> standing.isExact() ? value.applyAsDouble(standing) : Double.NaN));
    }
}
