package fairdecide.search;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.model.Seeds;
import fairdecide.search.tree.Tuning;
import fairdecide.testing.Budgets;
import fairdecide.testing.Shortened;
import fairdecide.testing.Soundness;
import fairdecide.testing.Tries;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** What is proved must not depend on heuristics, thresholds, workers or the clock. */
class SoundnessProperties {
    @Shortened
    @Property(seed = "1", tries = 400)
    void asShipped(@ForAll long seed) {
        new Soundness(seed, Tuning.STANDARD, false).checkAll();
    }

    @Shortened
    @Property(seed = "2", tries = 400)
    void withHeuristicsOff(@ForAll long seed) {
        new Soundness(seed, Budgets.withoutHeuristics(), false).checkAll();
    }

    @Shortened
    @Property(seed = "3", tries = 300)
    void withTwoWorkersOnTinyRounds(@ForAll long seed) {
        new Soundness(seed, Budgets.tinyRounds(seed % 3 == 0), false).checkAll();
    }

    @Shortened
    @Property(seed = "4", tries = 200)
    void withWildGuesses(@ForAll long seed) {
        new Soundness(seed, Budgets.wildGuesses(seed), false).checkAll();
    }

    @Shortened
    @Property(seed = "5", tries = 300)
    void withAnyThresholds(@ForAll long seed) {
        new Soundness(seed, Budgets.any(Seeds.random(seed)), false).checkAll();
    }

    @Test
    void withTheClockCutAtRandomPoints() {
        int instances = Tries.of(800);
        int open = IntStream.range(0, instances)
                .map(seed -> new Soundness(seed, Budgets.any(Seeds.random(seed)), true).checkAll())
                .sum();
        assertThat(open).as("searches that were really cut short").isGreaterThan(instances / 2);
    }

    @Shortened
    @Property(seed = "6", tries = 500)
    void withWeightsAndConstraints(@ForAll long seed) {
        new Soundness(seed, Tuning.STANDARD, false, true).checkAll();
    }

    @Shortened
    @Property(seed = "7", tries = 700)
    void withWeightsAndConstraintsOffTheUsualPaths(@ForAll long seed) {
        Random random = Seeds.random(seed, 5);
        new Soundness(
                        seed,
                        random.nextInt(5) == 0 ? Budgets.wildGuesses(seed) : Budgets.any(random),
                        random.nextBoolean(),
                        true)
                .checkAll();
    }

    /** All of the above on further seeds, for as many seconds as {@code -Dsoak} says, from {@code -Dsoak.seed}. */
    @Test
    @EnabledIfSystemProperty(named = "soak", matches = "\\d+")
    void soak() {
        long end = System.nanoTime() + Long.getLong("soak") * 1_000_000_000;
        long first = Long.getLong("soak.seed", 1_000_000);
        long seed = first;
        long open = 0;
        for (; System.nanoTime() < end; seed++) {
            Random random = Seeds.random(seed, 5);
            Tuning tuning = random.nextInt(6) == 0 ? Budgets.wildGuesses(seed) : Budgets.any(random);
            try {
                open += new Soundness(seed, tuning, random.nextBoolean(), random.nextInt(3) > 0).checkAll();
            } catch (AssertionError | RuntimeException wrong) {
                throw new AssertionError("Repeat with -Dsoak.seed=" + seed, wrong);
            }
        }
        System.out.println((seed - first) + " instances with no wrong claim; " + open + " searches were cut short.");
    }
}
