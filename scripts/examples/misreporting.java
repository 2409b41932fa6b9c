///usr/bin/env jbang "$0" "$@" ; exit $?
//DEPS ../../lib/src/main/java/fairdecide/package-info.java

package scripts.examples;

import static fairdecide.Fair.*;

import fairdecide.model.Outcome;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Can Support gain by misreporting one score of the made-up offsite? */
final class misreporting {
    private misreporting() {}

    public static void main(String... args) {
        var instance = example("offsite");
        var sweep = whatIf(instance)
                .sweep("Support", "Dinner", "Cook together", 0, 20)
                .decide(mnw());
        var reported = DoubleColumn.create("reported score");
        var gets = DoubleColumn.create("true utility");
        for (var point : sweep.points()) {
            reported.append(point.value().doubleValue());
            // The outcome is judged by the scores as they really are.
            gets.append(
                    Outcome.of(instance, point.decisions()).utility("Support").doubleValue());
        }
        var table = Table.create(reported, gets);
        show(table);
        plot(table).lines("reported score", "true utility").save("misreporting.png");
    }
}
