package fairdecide.experiment.hunt;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes a find easier to read, with fewer issues and smaller numbers, but never a higher ratio. */
final class Shrinking {
    private Shrinking() {}

    static Trail of(Trail find, Function<Kinds, Trail> judge, BooleanSupplier mustStop) {
        Trail simplest = find;
        Iterator<Supplier<Kinds>> candidates = simpler(find.kinds()).iterator();
        while (candidates.hasNext() && !mustStop.getAsBoolean()) {
            Trail next = judge.apply(candidates.next().get());
            if (next.sighting().found() && simplest.ratio().isAtLeast(next.ratio())) {
                simplest = next;
                candidates = simpler(next.kinds()).iterator();
            }
        }
        return simplest;
    }

    /** The boldest first. */
    private static List<Supplier<Kinds>> simpler(Kinds kinds) {
        List<Supplier<Kinds>> simpler = new ArrayList<>();
        for (int t = 0; t < kinds.issueKinds(); t++) {
            int issue = t;
            int copies = kinds.copiesOfIssue(issue);
            IntStream.of(0, copies / 2, copies - kinds.size.players(), copies - 1)
                    .distinct()
                    .filter(fewer -> fewer > 0 || (fewer == 0 && kinds.issueKinds() > 1))
                    .forEach(fewer -> simpler.add(() -> kinds.withCopies(issue, fewer)));
        }
        IntStream.range(0, kinds.playerKinds())
                .forEach(player -> IntStream.range(1, kinds.highest(player))
                        .filter(top -> top <= 12 || top % 5 == 0)
                        .forEach(top -> simpler.add(() -> kinds.rescaled(player, top))));
        for (int t = 0; t < kinds.issueKinds(); t++) {
            for (int i = 0; i < kinds.playerKinds(); i++) {
                for (int a = 0; a < kinds.size.alternatives(); a++) {
                    addLower(simpler, kinds, t, i, a);
                }
            }
        }
        return simpler;
    }

    private static void addLower(List<Supplier<Kinds>> simpler, Kinds kinds, int issue, int player, int alternative) {
        int value = kinds.value(issue, player, alternative);
        IntStream.of(0, value / 2, value - 1)
                .distinct()
                .filter(lower -> value > 0)
                .forEach(lower -> simpler.add(() -> kinds.withValue(issue, player, alternative, lower)));
    }
}
