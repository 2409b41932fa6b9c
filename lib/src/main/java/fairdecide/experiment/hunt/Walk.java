package fairdecide.experiment.hunt;

import fairdecide.experiment.hunt.HuntTarget.Sighting;
import fairdecide.model.Instance;
import fairdecide.search.Deadline;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One short run of simulated annealing, on one thread. It shares no state with other walks. */
final class Walk {
    private static final double HOTTEST = 0.04;
    private static final double COLDEST = 0.01;
    /** Added to the guide for each value other than 0. Sparse instances are quicker to solve and easier to improve. */
    private static final double ENTRY_COST = 0.004;
    /** The first step of a descent, as a part of the value, and the most that it is expected to gain. */
    private static final double WIDEST_STEP = 0.3;

    private static final double FINEST_STEP = 0.01;
    /** A small space runs out of new instances. */
    private static final int TRIES_PER_EVALUATION = 10;

    private final HuntTarget target;
    private final Plan plan;
    private final Random random;
    private final Deadline deadline;
    private final BooleanSupplier mustStop;
    private final Map<Long, Score> scores = new HashMap<>();
    private @Nullable Trail best;

    /** @param boldness scales the heat and the cost of an entry */
    record Plan(Kinds start, int evaluations, int mostKinds, boolean keepIssueCounts, double boldness) {}

    /** @param focus the kind of the player who is worst off, or any kind if there is none */
    private record Score(double guide, int focus) {}

    Walk(HuntTarget target, Plan plan, Random random, Deadline deadline, BooleanSupplier mustStop) {
        this.target = target;
        this.plan = plan;
        this.random = random;
        this.deadline = deadline;
        this.mustStop = mustStop;
    }

    Optional<Trail> best() {
        return Optional.ofNullable(best);
    }

    int used() {
        return scores.size();
    }

    int unused() {
        return plan.evaluations() - used();
    }

    void run() {
        Moves moves = new Moves(random);
        Kinds current = plan.start();
        for (int tries = 0; tries < TRIES_PER_EVALUATION * plan.evaluations() && !isOver(); tries++) {
            Score here = score(current);
            Kinds next = moves.change(current, here.focus(), plan.keepIssueCounts());
            if (Math.max(next.issueKinds(), next.playerKinds()) > plan.mostKinds()) {
                continue;
            }
            double heat = HOTTEST * StrictMath.pow(COLDEST / HOTTEST, (double) used() / plan.evaluations());
            // Where the guide says nothing, a cost would only empty the instance.
            double cost = here.guide() == HuntTarget.FAR ? 0 : ENTRY_COST * (next.entries() - current.entries());
            double bar = here.guide() - plan.boldness() * (cost + heat * StrictMath.log(random.nextDouble()));
            boolean reshaped = next.entries() != current.entries() || !next.hasCountsOf(current);
            if (guide(next) > bar && guide(next) != here.guide() && (reshaped || random.nextInt(4) == 0)) {
                next = descend(next, bar);
            }
            if (guide(next) <= bar) {
                current = next;
            }
        }
    }

    /**
     * A ratio falls smoothly until the outcome changes, and then jumps. So a change is judged only after the values in
     * focus have slid to that edge, in ever finer steps, for as long as the bar is within reach.
     */
    private Kinds descend(Kinds start, double bar) {
        Kinds kinds = start;
        int player = score(start).focus();
        for (double step = WIDEST_STEP; step > FINEST_STEP && guide(kinds) < bar + step; step /= 2) {
            for (int issue = 0; issue < kinds.issueKinds(); issue++) {
                for (int alternative = 0; alternative < kinds.size.alternatives(); alternative++) {
                    Kinds lowered = slide(kinds, issue, player, alternative, -step);
                    kinds = guide(lowered) < guide(kinds) ? lowered : slide(kinds, issue, player, alternative, step);
                }
            }
        }
        return kinds;
    }

    private Kinds slide(Kinds start, int issue, int player, int alternative, double step) {
        Kinds kinds = start;
        while (kinds.value(issue, player, alternative) > 0 && !isOver()) {
            int old = kinds.value(issue, player, alternative);
            int change = (int) Math.copySign(Math.max(1, Math.abs(old * step)), step);
            Kinds next = kinds.withValue(issue, player, alternative, old + change);
            if (guide(next) >= guide(kinds)) {
                break;
            }
            kinds = next;
        }
        return kinds;
    }

    private double guide(Kinds kinds) {
        return score(kinds).guide();
    }

    private Score score(Kinds kinds) {
        Score known = scores.get(kinds.fingerprint);
        if (known != null) {
            return known;
        }
        if (isOver()) {
            return new Score(Double.POSITIVE_INFINITY, 0);
        }
        Sighting sighting = look(kinds);
        Integer worstOff = sighting.worstOff();
        Score score = new Score(
                sighting.guide(),
                worstOff == null ? random.nextInt(kinds.playerKinds()) : kinds.kindOfPlayer(worstOff));
        scores.put(kinds.fingerprint, score);
        return score;
    }

    /** An estimate is enough to steer by. Only what may be the walk's best is proved, and only that is kept. */
    private Sighting look(Kinds kinds) {
        Instance instance = kinds.instance();
        if (best != null) {
            Optional<Sighting> estimate = target.estimate(instance, deadline.remaining());
            if (estimate.isPresent()
                    && estimate.get().guide() >= best.sighting().guide()) {
                return estimate.get();
            }
        }
        Trail trail = new Trail(kinds, target.evaluate(instance, deadline.remaining()));
        if (best == null || trail.beats(best)) {
            best = trail;
        }
        return trail.sighting();
    }

    private boolean isOver() {
        return unused() == 0 || (best != null && best.ends(target)) || mustStop.getAsBoolean();
    }
}
