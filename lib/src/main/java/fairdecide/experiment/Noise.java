package fairdecide.experiment;

import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.NoOutcomeException;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Random changes to the scores, which show how much a decision depends on their exact values. It comes from
 * {@link WhatIf#noise}. Immutable.
 *
 * <p>In a draw, each utility above 0 moves by an amount that is uniform within the given percentage of its player's
 * largest utility, up or down. A move that would take it to 0 or below is drawn again. The moves are exact fractions on a
 * fine grid, so each draw is decided exactly.
 */
public final class Noise {
    private static final int USUAL_DRAWS = 100;
    private static final int MOST_DRAWS = 1_000_000;
    /** The grid has so many steps up, and as many down. */
    private static final int STEPS = 1000;

    private final WhatIf base;
    private final BigFraction percent;
    private final int draws;
    private final long seed;
    private final boolean normalized;

    Noise(WhatIf base, BigFraction percent) {
        this(base, percent, USUAL_DRAWS, 0, false);
    }

    private Noise(WhatIf base, BigFraction percent, int draws, long seed, boolean normalized) {
        if (percent.signum() < 0 || percent.compareTo(BigFraction.of(100)) > 0) {
            throw new InputException(
                    "The noise must be from 0 to 100 percent, not " + Fractions.decimalText(percent) + ".");
        }
        if (draws < 1 || draws > MOST_DRAWS) {
            throw new InputException("The number of draws must be from 1 to " + MOST_DRAWS + ", not " + draws + ".");
        }
        this.base = base;
        this.percent = percent;
        this.draws = draws;
        this.seed = seed;
        this.normalized = normalized;
    }

    /** How often to change the scores and decide again. The default is 100. */
    public Noise draws(int count) {
        return new Noise(base, percent, count, seed, normalized);
    }

    /** The same seed gives the same draws. The default is 0. */
    public Noise seed(long value) {
        return new Noise(base, percent, draws, value, normalized);
    }

    /** Gives every player the same total after her scores have moved. */
    public Noise normalized() {
        return new Noise(base, percent, draws, seed, true);
    }

    public Robustness decide(Mechanism mechanism) {
        return decide(mechanism, Budget.standard());
    }

    /** The time limit is for each draw. If the budget is cancelled, the result has the draws that were finished. */
    public Robustness decide(Mechanism mechanism, Budget budget) {
        Robustness counts = new Robustness(
                normalized ? base.original.normalized() : base.original,
                result(base, mechanism, budget),
                percent,
                draws,
                seed);
        Random random = new Random(seed);
        Deadline clock = budget.start();
        while (!counts.isComplete() && !budget.isCancelled()) {
            clock.report(() -> "draw " + (counts.draws() + 1) + " of " + draws);
            try {
                Result drawn = result(base.edit(instance -> moved(instance, random)), mechanism, budget);
                if (!budget.isCancelled()) {
                    counts.add(drawn);
                }
            } catch (NoOutcomeException late) {
                // The constraints are those of the first result, so only the time limit can have caused this.
                break;
            }
        }
        return counts;
    }

    private Result result(WhatIf scores, Mechanism mechanism, Budget budget) {
        return (normalized ? scores.normalized() : scores).after(mechanism, budget);
    }

    Instance moved(Instance instance, Random random) {
        BigFraction part = percent.divide(100L * STEPS);
        return instance.withEachUtility((player, utility) -> {
            BigFraction step = instance.matrix()
                    .unit(player)
                    .multiply(instance.tops().units(player, 0))
                    .multiply(part);
            BigFraction moved;
            do {
                moved = utility.add(step.multiply(random.nextInt(2 * STEPS + 1) - STEPS));
            } while (moved.signum() <= 0);
            return moved;
        });
    }

    @Override
    public String toString() {
        return "noise of up to " + Fractions.decimalText(percent) + "%, in " + Names.counted(draws, "draw");
    }
}
