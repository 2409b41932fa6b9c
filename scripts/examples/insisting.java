///usr/bin/env jbang "$0" "$@" ; exit $?
//DEPS ../../lib/src/main/java/fairdecide/package-info.java

package scripts.examples;

import static fairdecide.Fair.*;

import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** What would it cost to insist on each alternative of the first issue? Takes a file, or else the made-up offsite. */
final class insisting {
    private insisting() {}

    public static void main(String... args) {
        var instance = load(args.length > 0 ? args[0] : "example:offsite");
        String issue = instance.issues().get(0);
        var all = instance.alternatives(0).stream()
                .map(alternative -> {
                    var players = table(
                                    whatIf(instance)
                                            .pin(issue, alternative)
                                            .decide(mnw())
                                            .after(),
                                    "players")
                            .selectColumns("player", "utility");
                    return players.addColumns(
                            StringColumn.create("pinned", players.rowCount()).setMissingTo(alternative));
                })
                .reduce(Table::append)
                .orElseThrow();
        show(all);
        plot(all)
                .by("pinned")
                .bars("player", "utility")
                .title("Insisting on " + issue)
                .save("insisting.png");
    }
}
