package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.report.tables.Tables;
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
        return Tables.of(this, "players");
    }
}
