package fairdecide.experiment;

import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Origin;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.Ties;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One number of an instance, to be varied over a range. It comes from {@link WhatIf#sweep}. Immutable. */
public final class Sweep {
    private static final int MOST_STEPS = 10_000;
    private static final int MOST_DEFAULT_STEPS = 100;
    /** How far to look for a tie that explains a flip. */
    private static final int MOST_TIES = 200;

    private static final double TIE_SECONDS = 1;

    private final String name;
    private final BigFraction current;
    private final Function<BigFraction, WhatIf> at;
    private final BigFraction from;
    private final BigFraction to;
    private final BigFraction step;

    /** The result at a value. Its ties are listed once, though it may have a flip on either side. */
    private static final class Decided {
        final BigFraction value;
        final Result result;
        private @Nullable Ties ties;

        Decided(BigFraction value, Result result) {
            this.value = value;
            this.result = result;
        }

        Ties ties(Budget budget) {
            if (ties == null) {
                ties = result.ties(MOST_TIES, budget.atMost(TIE_SECONDS));
            }
            return ties;
        }
    }

    Sweep(String name, BigFraction current, Function<BigFraction, WhatIf> at, BigFraction from, BigFraction to) {
        this(name, current, at, from, to, defaultStep(from, to));
    }

    private Sweep(
            String name,
            BigFraction current,
            Function<BigFraction, WhatIf> at,
            BigFraction from,
            BigFraction to,
            BigFraction step) {
        this.name = name;
        this.current = current;
        this.at = at;
        this.from = from;
        this.to = to;
        this.step = step;
    }

    private static BigFraction defaultStep(BigFraction from, BigFraction to) {
        BigFraction span = to.subtract(from);
        if (span.signum() <= 0) {
            throw new InputException("A sweep runs from a lower value to a higher one, not from "
                    + Fractions.decimalText(from) + " to " + Fractions.decimalText(to) + ".");
        }
        BigFraction step = BigFraction.ONE;
        while (step.multiply(MOST_DEFAULT_STEPS).compareTo(span) < 0) {
            step = step.multiply(10);
        }
        while (step.multiply(2).compareTo(span) > 0) {
            step = step.divide(10);
        }
        return step;
    }

    /** The distance between values. Unless set it is 1, or else the nearest power of ten that makes 2 to 100 steps. */
    public Sweep step(Number distance) {
        BigFraction exact = Fractions.of(distance);
        if (exact.signum() <= 0 || exact.multiply(MOST_STEPS).compareTo(to.subtract(from)) < 0) {
            throw new InputException("A sweep's step must be above 0 and make at most " + MOST_STEPS + " steps, and "
                    + Fractions.decimalText(exact) + " does not. Choose a larger one.");
        }
        return new Sweep(name, current, at, from, to, exact);
    }

    /** Gives every player the same total at each value. The values stay on the instance's own scale. */
    public Sweep normalized() {
        return new Sweep(name, current, at.andThen(WhatIf::normalized), from, to, step);
    }

    /** Runs a mechanism at each value. */
    public SweepResult decide(Mechanism mechanism) {
        return decide(mechanism, Budget.standard());
    }

    /** The budget is for each value. Once it is cancelled, the remaining values are left out. */
    public SweepResult decide(Mechanism mechanism, Budget budget) {
        // A step such as the double 1/3.0 must not stop a hair before the end.
        BigFraction nearEnd = to.subtract(step.divide(1_000_000_000));
        List<BigFraction> values = Stream.concat(
                        Stream.iterate(from, value -> value.equals(from) || value.compareTo(nearEnd) < 0, step::add),
                        Stream.of(to))
                .toList();
        List<SweepResult.Point> points = new ArrayList<>();
        List<SweepResult.Flip> flips = new ArrayList<>();
        List<BigFraction> infeasible = new ArrayList<>();

        Deadline clock = budget.start();
        Decided previous = null;
        for (BigFraction value : values) {
            if (!points.isEmpty() && budget.isCancelled()) {
                break;
            }
            clock.report(() -> "value " + (points.size() + 1) + " of " + values.size());
            Decided next;
            try {
                next = new Decided(value, at.apply(value).after(mechanism, budget));
            } catch (NoOutcomeException none) {
                if (points.isEmpty() && (value.equals(to) || budget.isCancelled())) {
                    throw none;
                }
                if (none.isProved()) {
                    infeasible.add(value);
                }
                continue;
            }
            if (previous != null) {
                flips.addAll(flips(previous, next, budget));
            }
            points.add(SweepResult.Point.of(value, next.result));
            previous = next;
        }
        return new SweepResult(
                name,
                current,
                mechanism,
                points,
                flips,
                infeasible,
                points.size() + infeasible.size() == values.size(),
                previous == null ? Origin.NONE : previous.result.instance().origin());
    }

    private static List<SweepResult.Flip> flips(Decided before, Decided after, Budget budget) {
        int[] earlier = before.result.outcome().choices();
        int[] later = after.result.outcome().choices();
        if (Arrays.equals(earlier, later)) {
            return List.of();
        }
        Ties below = before.ties(budget);
        Ties above = after.ties(budget);
        boolean allKnown = below.more() == Ties.More.NO && above.more() == Ties.More.NO;
        Instance instance = after.result.instance();
        return IntStream.range(0, later.length)
                .filter(t -> earlier[t] != later[t])
                .mapToObj(t -> {
                    boolean tied = below.outcomes().stream().anyMatch(tie -> tie.choice(t) == later[t])
                            || above.outcomes().stream().anyMatch(tie -> tie.choice(t) == earlier[t]);
                    List<String> names = instance.alternatives(t);
                    return new SweepResult.Flip(
                            instance.issues().get(t),
                            before.value,
                            after.value,
                            names.get(earlier[t]),
                            names.get(later[t]),
                            tied || allKnown ? Optional.of(tied) : Optional.empty());
                })
                .toList();
    }

    @Override
    public String toString() {
        return name + ", from " + Fractions.decimalText(from) + " to " + Fractions.decimalText(to) + " in steps of "
                + Fractions.decimalText(step);
    }
}
