package fairdecide.io.layout;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.model.Instance;
import fairdecide.testing.Mends;
import fairdecide.testing.Shortened;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DressingProperties {
    private static boolean isRight(Instance instance, DressedTable table) {
        if (instance.playerCount() != table.utilities.size()
                || !instance.issues().equals(table.issues)
                || (!table.names.isEmpty() && !instance.players().equals(table.names))) {
            return false;
        }
        return IntStream.range(0, instance.playerCount()).allMatch(i -> {
            Map<List<String>, Long> read = new HashMap<>();
            for (int t = 0; t < instance.issueCount(); t++) {
                for (int a = 0; a < instance.alternatives(t).size(); a++) {
                    if (instance.utility(i, t, a).signum() > 0) {
                        read.put(
                                List.of(
                                        instance.issues().get(t),
                                        instance.isGoods()
                                                ? ""
                                                : instance.alternatives(t).get(a)),
                                instance.utility(i, t, a).longValue());
                    }
                }
            }
            return read.equals(table.utilities.get(i));
        });
    }

    /** Follows what the messages offer, as a user who knows her own file would. */
    private static boolean comesBack(DressedTable table, List<String> args, int steps) {
        Mends.Attempt attempt = Mends.Attempt.of(table.text.getBytes(StandardCharsets.UTF_8), args);
        if (attempt.instance() != null && (isRight(attempt.instance(), table) || !table.ambiguous)) {
            return isRight(attempt.instance(), table);
        }
        return steps > 0
                && Mends.in(attempt.message()).stream()
                        .anyMatch(mend -> comesBack(
                                table,
                                Mends.with(args, mend, word -> Math.max(0, DressedTable.SCALE.indexOf(word))),
                                steps - 1));
    }

    @Shortened
    @Property(seed = "12", tries = 600)
    void aDressedInstanceComesBackOrIsRefusedWithTheMendThatBringsItBack(@ForAll long seed) {
        DressedTable table = new DressedTable(seed);
        assertThat(comesBack(table, List.of(), 6)).as(() -> table.text).isTrue();
    }
}
