///usr/bin/env jbang "$0" "$@" ; exit $?
//DEPS ../../lib/src/main/java/fairdecide/package-info.java

package scripts.examples;

import static fairdecide.Fair.*;

import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** What if one player had stayed away? Takes a file, or else the made-up offsite. */
final class absences {
    private absences() {}

    public static void main(String... args) {
        var instance = load(args.length > 0 ? args[0] : "example:offsite");
        var flips = IntColumn.create("decisions that flip");
        for (String player : instance.players()) {
            flips.append(
                    whatIf(instance).dropPlayer(player).decide(mnw()).flipped().size());
        }
        var table = Table.create(StringColumn.create("absent", instance.players()), flips);
        show(table);
        plot(table)
                .bars("absent", "decisions that flip")
                .title("If one player stays away")
                .save("absences.png");
    }
}
