package fairdecide.testing;

import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.problem.Node;
import fairdecide.search.tree.Tuning;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** Budgets that take the searches off their usual paths. */
public final class Budgets {
    private Budgets() {}

    /** Runs out after so many looks at the clock, however fast the machine is. */
    public static Budget ofLooks(int looks, Tuning tuning) {
        AtomicLong now = new AtomicLong();
        return Budget.ofSeconds(looks)
                .withTuning(new Tuning(
                        () -> now.addAndGet(1_000_000_000),
                        tuning.heuristics(),
                        tuning.guide(),
                        tuning.round(),
                        tuning.shortCutEffort(),
                        tuning.mostListed(),
                        tuning.mostGoodsEach(),
                        tuning.mostProgramRows(),
                        tuning.mostEnvyEntries()));
    }

    public static Tuning withoutHeuristics() {
        return with(false, guide -> guide, Tuning.STANDARD.round());
    }

    /** Without heuristics, and with the prices of a large problem. */
    public static Tuning withoutPrograms() {
        return with(false, guide -> guide, Tuning.STANDARD.round(), 0);
    }

    /** Two workers who meet after each node. */
    public static Tuning tinyRounds(boolean heuristics) {
        return with(heuristics, guide -> guide, 50);
    }

    /** Weights of any size and sign, and branches anywhere. */
    public static Tuning wildGuesses(long seed) {
        double[] factors = {-1, 0, 1e-9, 0.5, 1, 1, 1, 3, 1e9, Double.NaN, Double.POSITIVE_INFINITY};
        return with(
                true,
                guide -> new Guide() {
                    private final Random random = Seeds.random(seed);

                    @Override
                    public void reweigh(Node node, double[] totals, double[] slope, double[] curvature) {
                        guide.reweigh(node, totals, slope, curvature);
                        if (node.weight.length > 0) {
                            node.weight[random.nextInt(node.weight.length)] *= factors[random.nextInt(factors.length)];
                        }
                    }

                    @Override
                    public double gain(int row, double from, double to) {
                        return -guide.gain(row, from, to);
                    }

                    @Override
                    public int urgentSlot(Node node) {
                        return random.nextInt(node.slots());
                    }
                },
                Tuning.STANDARD.round());
    }

    /** Each threshold at either extreme. */
    public static Tuning any(Random random) {
        return new Tuning(
                System::nanoTime,
                random.nextBoolean(),
                guide -> guide,
                random.nextBoolean() ? 50 : 1_000_000,
                random.nextBoolean() ? 0 : 3_000_000,
                random.nextBoolean() ? 1 : 300,
                random.nextBoolean() ? 0 : 24,
                random.nextInt(4) == 0 ? 0 : 600,
                random.nextInt(4) == 0 ? 0 : 4_000_000);
    }

    private static Tuning with(boolean heuristics, UnaryOperator<Guide> guide, long round) {
        return with(heuristics, guide, round, Tuning.STANDARD.mostProgramRows());
    }

    private static Tuning with(boolean heuristics, UnaryOperator<Guide> guide, long round, int mostProgramRows) {
        Tuning usual = Tuning.STANDARD;
        return new Tuning(
                usual.nanoTime(),
                heuristics,
                guide,
                round,
                usual.shortCutEffort(),
                usual.mostListed(),
                usual.mostGoodsEach(),
                mostProgramRows,
                usual.mostEnvyEntries());
    }
}
