package fairdecide.search;

import fairdecide.model.Outcome;
import fairdecide.search.floors.Enumeration;
import fairdecide.search.floors.FloorSearch;
import fairdecide.search.floors.Floors;
import fairdecide.search.floors.Level;
import fairdecide.search.floors.LockedLevels;
import fairdecide.search.floors.LockedLevels.Exemption;
import fairdecide.search.heuristic.LeximinLocalSearch;
import fairdecide.search.matching.GoodsPresolve;
import fairdecide.search.prices.DivingHeuristic;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Leximin, level by level. For the incumbent's lowest level that is not yet proved, it asks whether fewer players can
 * be that low. A yes is a better incumbent, and a no locks the level.
 */
public final class LeximinSearch {
    private static final double GAP_SECONDS_PER_ENTRY = 1e-6;
    /** A small problem gets this long for its gap even past the time limit, or after Ctrl-C. */
    private static final double GRACE_SECONDS = 0.2;

    private static final int SMALL_ENTRIES = 500_000;
    /** With fewer levels than this a row, many players tie. */
    private static final double TIED = 0.7;

    /** With more rows a listing would seldom end, and single questions find better incumbents meanwhile. */
    private static final int FEW_ROWS = 24;

    /** A listing costs a few proofs, and saves more than that only where questions are long. */
    private static final int PROBES_BEFORE_ENUMERATION = 60;

    private static final int ANYONE = Integer.MAX_VALUE;

    private final Reduction reduction;
    private final Scoring scoring;
    private final Deadline overall;
    /** A little earlier than the overall one, which leaves time to bound the gap. */
    private final Deadline deadline;

    private final LockedLevels lockedLevels;
    private final Floors guarantees;
    private final LeximinLocalSearch localSearch;
    private final FloorSearch search;
    private int[] incumbent;
    private List<Level> levels;
    private int locked;
    /** How many levels were locked at the last dive. */
    private int divedAt = -1;
    /** The same for the last listing under rising floors. */
    private int enumeratedAt = -1;
    /** The work of the last proof, which is the yardstick for short cuts. */
    private long proofWork;
    /** The work that proofs have taken, less that spent on short cuts. They are tried only while this is positive. */
    private long credit;

    private LeximinSearch(Reduction reduction, Scoring scoring, int[] start, Deadline overall) {
        this.overall = overall;
        Budget left = overall.remaining();
        double forGap = Math.min(left.seconds() / 4, GAP_SECONDS_PER_ENTRY * reduction.problem.entries());
        deadline = left.atMost(left.seconds() - forGap).start();
        this.reduction = reduction;
        this.scoring = scoring;
        lockedLevels = new LockedLevels(reduction, scoring);
        guarantees = new Floors(reduction, i -> scoring.floor[i]);
        localSearch = new LeximinLocalSearch(reduction, scoring);
        search = new FloorSearch(deadline, this::progress);
        incumbent = start;
        levels = Level.under(start, reduction, scoring);
    }

    /**
     * Maximises the sorted vector of utility over scale, among outcomes that give each player her floor.
     *
     * @param start an outcome that meets the floors, which must be 0 or round robin shares
     * @param scale positive for each player who values anything
     */
    public static Solution maximise(
            Outcome start, IntFunction<BigFraction> scale, IntFunction<BigFraction> floor, Budget budget) {
        return maximise(FeasibleSet.all(start.instance()), start, scale, floor, budget);
    }

    /** The same within a feasible set that holds the start. Not promised to users. */
    public static Solution maximise(
            FeasibleSet feasible,
            Outcome start,
            IntFunction<BigFraction> scale,
            IntFunction<BigFraction> floor,
            Budget budget) {
        Deadline deadline = budget.start();
        Scoring scoring = Scoring.leximin(start.instance(), scale, floor);
        Outcome first = meetingFloors(feasible, start, scoring, deadline);
        GoodsPresolve presolve = GoodsPresolve.of(feasible, scoring, deadline);
        if (!presolve.isExact()) {
            return new Solution(first, false, 1, "no level is proved");
        }
        if (presolve.isSettled()) {
            return presolve.solution();
        }
        LeximinSearch search = new LeximinSearch(presolve.rest(), scoring, presolve.start(first), deadline);
        return search.run(presolve);
    }

    private static Outcome meetingFloors(FeasibleSet feasible, Outcome start, Scoring scoring, Deadline deadline) {
        if (scoring.floorsAreMetBy(start) && feasible.contains(start)) {
            return start;
        }
        Finding finding = new FloorSearch(deadline, () -> "looking for an outcome that meets the floors")
                .find(feasible, i -> scoring.floor[i]);
        if (finding.outcome() != null) {
            return finding.outcome();
        }
        throw finding.decided()
                ? NoOutcomeException.infeasible(
                        "No feasible outcome gives every player her floor. Lower one of the floors.", List.of("floors"))
                : NoOutcomeException.outOfTime();
    }

    private Solution run(GoodsPresolve presolve) {
        improveAndOffer(presolve.guess());
        boolean decided = true;
        while (decided && locked < levels.size()) {
            decided = !deadline.isOver() && improveOrLockNextLevel();
        }
        Outcome outcome = presolve.outcome(incumbent);
        return decided ? Solution.proved(outcome) : new Solution(outcome, false, gap(), progress());
    }

    /** Improves or locks the next level. False if the search ended undecided. */
    private boolean improveOrLockNextLevel() {
        Level level = levels.get(locked);
        long before = search.work;
        boolean mayEnumerate = suitsRisingFloors();
        FloorSearch.Attempt attempt = solve(
                nextLevelWith(level.players() - 1),
                mayEnumerate ? PROBES_BEFORE_ENUMERATION * deadline.tuning().probeWork() : FloorSearch.NO_LIMIT);
        if (mayEnumerate && !attempt.decided()) {
            enumerateWithRisingFloors();
            return true;
        }
        if (attempt.choice() != null) {
            if (divePays(search.work - before)) {
                dive();
            } else {
                gallop(level);
            }
        } else if (attempt.decided()) {
            lockedLevels.lock(level);
            locked++;
            proofWork = search.work - before;
            credit += proofWork;
            if (credit > 0 && locked < levels.size()) {
                long proved = search.work;
                finishByEnumeration();
                if (locked < levels.size() && !lockedLevels.usesPriceBound() && probeExemptions()) {
                    finishByEnumeration();
                }
                credit -= search.work - proved;
            }
        }
        return attempt.decided();
    }

    private boolean suitsRisingFloors() {
        return enumeratedAt < locked
                && !lockedLevels.usesPriceBound()
                && lockedLevels.hasNoQuotas()
                && reduction.problem.rows <= FEW_ROWS
                && !manyPlayersTie();
    }

    private boolean manyPlayersTie() {
        return levels.size() < TIED * reduction.problem.rows;
    }

    /** Where few players tie, few choices reach the next level at all, and one tree that lists them settles every level. */
    private void enumerateWithRisingFloors() {
        enumeratedAt = locked;
        Enumeration enumeration = new Enumeration(search, nextLevelWith(ANYONE), incumbent, incumbent.length);
        while (enumeration.goesOn(FloorSearch.NO_LIMIT)) {
            BigFraction from = levels.get(locked).ratio();
            enumeration.advance(FloorSearch.NO_LIMIT).forEach(this::improveAndOffer);
            if (levels.get(locked).ratio().compareTo(from) > 0) {
                enumeration.raise(nextLevelWith(ANYONE));
            }
        }
        if (enumeration.finish()) {
            locked = levels.size();
        }
    }

    private Floors nextLevelWith(int players) {
        return lockedLevels.floorsFor(new Level(levels.get(locked).ratio(), players));
    }

    /** Dives for a better incumbent, and again while that raises the lowest ratio of all. */
    private void dive() {
        divedAt = locked;
        BigFraction from;
        do {
            from = levels.get(locked).ratio();
            Floors nextLevels = lockedLevels.nextLevels(from, DivingHeuristic.LEVELS);
            int[] found = search.dive(nextLevels, lockedLevels.extend(incumbent, nextLevels));
            if (found != null) {
                improveAndOffer(Arrays.copyOf(found, incumbent.length));
            }
        } while (locked == 0 && levels.get(0).ratio().compareTo(from) > 0 && manyPlayersTie() && !deadline.isOver());
    }

    /** A dive costs several questions, and its few rungs reach far only where many players tie. */
    private boolean divePays(long gainWork) {
        Problem problem = reduction.problem;
        return lockedLevels.usesPriceBound()
                && deadline.tuning().heuristics()
                && divedAt < locked
                && gainWork > deadline.tuning().probeWork()
                && manyPlayersTie()
                && problem.rows + problem.issues <= deadline.tuning().maxMasterRows();
    }

    /** After one gain, asks for gains that double in size, so that a poor start costs few questions. */
    private void gallop(Level start) {
        Level from = start;
        for (boolean gained = true; gained && !deadline.isOver(); ) {
            Level reached = levels.get(locked);
            BigFraction rise = reached.ratio().subtract(from.ratio());
            int freed = rise.signum() > 0 ? reached.players() : 2 * (from.players() - reached.players());
            Level hoped = new Level(reached.ratio().add(rise), Math.max(0, reached.players() - freed));
            gained = solve(lockedLevels.floorsFor(hoped), deadline.tuning().probeWork())
                            .choice()
                    != null;
            from = rise.signum() > 0 ? start : reached;
        }
    }

    /**
     * Proves, where it can, that a row must stay on its locked level, and is true if any must. That takes side issues off later
     * questions; with prices on the seats they do little harm.
     */
    private boolean probeExemptions() {
        boolean any = false;
        List<Exemption> doubted = lockedLevels.takenUnder(incumbent);
        while (!doubted.isEmpty() && !deadline.isOver()) {
            Exemption exemption = doubted.remove(0);
            if (lockedLevels.isUndecided(exemption)) {
                FloorSearch.Attempt attempt = solve(
                        lockedLevels.floorsFor(levels.get(locked), exemption),
                        deadline.tuning().probeWork() + 2 * proofWork);
                if (attempt.choice() != null) {
                    doubted.retainAll(lockedLevels.takenUnder(Arrays.copyOf(attempt.choice(), incumbent.length)));
                } else if (attempt.decided()) {
                    lockedLevels.confirm(exemption);
                    any = true;
                }
            }
        }
        return any;
    }

    /** Once few choices are as good as the incumbent so far, listing them settles all the remaining levels at once. */
    private void finishByEnumeration() {
        Floors floors = lockedLevels.floorsFor(levels.get(locked));
        Enumeration enumeration = new Enumeration(search, floors, floors.problem.firstOptions(), incumbent.length);
        while (enumeration.goesOn(2 * proofWork)) {
            enumeration.advance(2 * proofWork);
        }
        enumeration.found().forEach(this::offer);
        if (enumeration.finish()) {
            locked = levels.size();
        }
    }

    private FloorSearch.Attempt solve(Floors floors, long maxWork) {
        FloorSearch.Attempt attempt = search.find(floors, lockedLevels.extend(incumbent, floors), maxWork);
        if (attempt.choice() != null) {
            improveAndOffer(Arrays.copyOf(attempt.choice(), incumbent.length));
        }
        return attempt;
    }

    /** The climb works in doubles, and may end below where it began, so both ends are considered. */
    private void improveAndOffer(int[] found) {
        offer(found);
        int[] improved = deadline.tuning().heuristics() ? localSearch.from(found, deadline) : found;
        if (!Arrays.equals(improved, found)) {
            offer(improved);
        }
    }

    private void offer(int[] choice) {
        List<Level> reached = Level.under(choice, reduction, scoring);
        if (Level.compare(reached, levels) > 0 && guarantees.areMetBy(choice)) {
            incumbent = choice;
            levels = reached;
        }
    }

    private String progress() {
        int players =
                levels.subList(0, locked).stream().mapToInt(Level::players).sum();
        return locked + " of " + levels.size() + " levels are proved, covering the " + players + " worst off of "
                + Arrays.stream(reduction.count).sum() + " players";
    }

    /**
     * How far the lowest ratio that is not yet proved may be below the best possible, as a part of the latter. The
     * search has just run out of time, so this bisects only briefly, with questions that the root bound can answer.
     */
    private double gap() {
        Deadline brief = reduction.problem.entries() < SMALL_ENTRIES
                ? Budget.ofSeconds(GRACE_SECONDS).withTuning(overall.tuning()).start()
                : overall;
        FloorSearch probe = new FloorSearch(brief, this::progress);
        BigFraction reached = levels.get(locked).ratio();
        BigFraction low = reached;
        BigFraction high = Arrays.stream(reduction.player)
                .mapToObj(i -> scoring.score(i, reduction.instance.tops().total(i)))
                .max(BigFraction::compareTo)
                .orElseThrow();
        for (int step = 0; step < 24 && !brief.isOver(); step++) {
            BigFraction middle = low.add(high).divide(2);
            Floors floors = lockedLevels.floorsFor(new Level(middle, 0));
            FloorSearch.Attempt attempt = probe.find(floors, lockedLevels.extend(incumbent, floors), 0);
            if (attempt.decided() && attempt.choice() == null) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.min(1, Math.nextUp(high.subtract(reached).divide(high).doubleValue()));
    }
}
