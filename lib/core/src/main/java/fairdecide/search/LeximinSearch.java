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
 * Finds a leximin outcome. Each player has a <em>ratio</em>, which is her utility divided by her scale. A leximin
 * outcome makes the lowest ratio as high as possible, then the second lowest, and so on. The problem is NP-hard.
 *
 * <p>The method is lexicographic optimisation by a sequence of feasibility problems. The incumbent's ratios are grouped
 * into <em>levels</em>, such as "2 players at 3/4, then 1 player at 5/4". A level is <em>locked</em> once it is proved
 * that the optimum has it too. For the lowest level that is not locked, with k players at ratio r, the search asks:
 *
 * <pre>{@code
 * Is there a choice that keeps the locked levels,
 * has at most k - 1 players at r, and has all the others above r?
 * }</pre>
 *
 * <p>{@link LockedLevels} states this as a floor problem, and {@link FloorSearch} solves it exactly. A choice that is
 * found is better in leximin order, and becomes the incumbent. If there is none, no choice is better at this level, so
 * the level is locked. The incumbent is optimal when all its levels are locked.
 *
 * <p>Local search, {@link #gallop} and {@link #dive} only propose incumbents, which are compared exactly. Two shortcuts
 * are part of the proof. An {@link Enumeration} that finishes has seen every choice that could be optimal, which locks
 * all the levels at once. And {@link #probeExemptions} proves who is on a locked level, which later floor problems then
 * assume.
 */
public final class LeximinSearch {
    /** The time that is set aside to compute the {@link #gap} if the search does not finish. */
    private static final double GAP_SECONDS_PER_ENTRY = 1e-6;
    /** A small problem gets this long to compute its gap even after the time limit or Ctrl-C. */
    private static final double GRACE_SECONDS = 0.2;

    private static final int SMALL_ENTRIES = 500_000;
    /** If there are fewer levels than this fraction of the rows, many players are taken to tie. */
    private static final double TIED = 0.7;

    /**
     * With more rows than this, an enumeration seldom finishes, and single floor problems find better incumbents
     * meanwhile.
     */
    private static final int FEW_ROWS = 24;

    /**
     * An enumeration with rising floors costs as much as several floor problems. It is tried only after one of those
     * has taken this many times the work of a probe.
     */
    private static final int PROBES_BEFORE_ENUMERATION = 60;

    private static final int ANYONE = Integer.MAX_VALUE;

    private final Reduction reduction;
    private final Scoring scoring;
    private final Deadline overall;
    /**
     * The deadline for the search itself. It is a little earlier than the overall one, which leaves time to compute the
     * gap.
     */
    private final Deadline deadline;

    private final LockedLevels lockedLevels;
    /** The floors that the caller demands, together with the instance's constraints. Every incumbent meets them. */
    private final Floors callerFloors;

    private final LeximinLocalSearch localSearch;
    private final FloorSearch search;
    private int[] incumbent;
    /** The incumbent's levels, lowest first. The first {@link #locked} of them are locked. */
    private List<Level> levels;

    private int locked;
    /** The number of locked levels at the last dive, so that there is one dive for each level. */
    private int divedAt = -1;
    /** The number of locked levels at the last enumeration with rising floors. */
    private int enumeratedAt = -1;
    /** The work that it took to lock the last level. The shortcuts that follow get a multiple of this. */
    private long proofWork;
    /**
     * The work spent on locking levels, minus that spent on {@link #finishByEnumeration} and {@link #probeExemptions}.
     * Those two are tried only while this is positive.
     */
    private long credit;

    private LeximinSearch(Reduction reduction, Scoring scoring, int[] start, Deadline overall) {
        this.overall = overall;
        Budget left = overall.remaining();
        double forGap = Math.min(left.seconds() / 4, GAP_SECONDS_PER_ENTRY * reduction.problem.entries());
        deadline = left.atMost(left.seconds() - forGap).start();
        this.reduction = reduction;
        this.scoring = scoring;
        lockedLevels = new LockedLevels(reduction, scoring);
        callerFloors = new Floors(reduction, i -> scoring.floor[i]);
        localSearch = new LeximinLocalSearch(reduction, scoring);
        search = new FloorSearch(deadline, this::progress);
        incumbent = start;
        levels = Level.under(start, reduction, scoring);
    }

    /**
     * Finds the leximin outcome among the feasible outcomes that give each player at least her floor. If time runs out,
     * it returns the best outcome so far, which meets the floors.
     *
     * @param start any outcome of the instance; the search is quicker if this one already meets the floors
     * @param scale for each player, the number by which her utility is divided; 0 counts as 1, and a negative scale is
     *     refused
     * @param floor for each player, the least utility that she must get
     * @throws NoOutcomeException if no feasible outcome meets the floors, or if none is found in time
     */
    public static Solution maximise(
            Outcome start, IntFunction<BigFraction> scale, IntFunction<BigFraction> floor, Budget budget) {
        return maximise(FeasibleSet.all(start.instance()), start, scale, floor, budget);
    }

    /** Does the same within pins and bans. Not promised to users. */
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
        // Time ran out during the presolve, so nothing is known about the optimum.
        if (!presolve.isExact()) {
            return new Solution(first, false, 1, "no level is proved");
        }
        if (presolve.isSettled()) {
            return presolve.solution();
        }
        LeximinSearch search = new LeximinSearch(presolve.rest(), scoring, presolve.start(first), deadline);
        return search.run(presolve);
    }

    /** Returns the start if it is feasible and meets the floors, and otherwise searches for an outcome that does. */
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

    /** Finds a better incumbent or locks the next level. Returns false if time or memory ran out first. */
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

    /**
     * Whether an enumeration with rising floors is possible and likely to finish. Floors can be raised in place only if
     * the rows stay the same, which quotas prevent.
     */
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

    /**
     * Enumerates every choice that keeps the locked levels and reaches the incumbent's next ratio. The optimum is among
     * them, so finishing locks every level. The floors rise whenever the incumbent improves. This works well when few
     * players tie, because few choices then reach that ratio.
     */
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

    /**
     * Returns the floor problem that allows at most so many players at the incumbent's next ratio, and none below it.
     */
    private Floors nextLevelWith(int players) {
        return lockedLevels.floorsFor(new Level(levels.get(locked).ratio(), players));
    }

    /** Runs the diving heuristic for a better incumbent, and repeats it while that raises the lowest ratio of all. */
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

    /**
     * A dive costs as much as several floor problems, and covers only a few ratios. It pays when many players share
     * those ratios and the last improvement took much work.
     */
    private boolean divePays(long gainWork) {
        Problem problem = reduction.problem;
        return lockedLevels.usesPriceBound()
                && deadline.tuning().heuristics()
                && divedAt < locked
                && gainWork > deadline.tuning().probeWork()
                && manyPlayersTie()
                && problem.rows + problem.issues <= deadline.tuning().maxMasterRows();
    }

    /**
     * After an improvement on {@code start}, asks for larger ones until a request fails. If the ratio rose, it asks to
     * double the total rise since the start. If only some players left the level, it asks for twice as many to leave
     * next. A poor start then costs only a logarithmic number of floor problems.
     */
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
     * Tries to prove which rows are on the locked levels, so that later floor problems are smaller. For each row that
     * the incumbent has on such a level, it forbids that exemption. If no choice is then as good as the incumbent so
     * far, the row must be on the level. Returns whether any row was proved to be.
     */
    private boolean probeExemptions() {
        boolean any = false;
        List<Exemption> doubted = lockedLevels.exemptionsUsedBy(incumbent);
        while (!doubted.isEmpty() && !deadline.isOver()) {
            Exemption exemption = doubted.remove(0);
            if (lockedLevels.isUndecided(exemption)) {
                FloorSearch.Attempt attempt = solve(
                        lockedLevels.floorsFor(levels.get(locked), exemption),
                        deadline.tuning().probeWork() + 2 * proofWork);
                if (attempt.choice() != null) {
                    doubted.retainAll(lockedLevels.exemptionsUsedBy(Arrays.copyOf(attempt.choice(), incumbent.length)));
                } else if (attempt.decided()) {
                    lockedLevels.confirm(exemption);
                    any = true;
                }
            }
        }
        return any;
    }

    /**
     * Tries to enumerate every choice that matches the incumbent on the locked levels and is at least as good on the
     * next. The optimum is among them, so finishing locks every level.
     */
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

    /**
     * Offers a choice, and the result of local search from it. Local search works in doubles and may end up worse, so
     * both are offered.
     */
    private void improveAndOffer(int[] found) {
        offer(found);
        int[] improved = deadline.tuning().heuristics() ? localSearch.from(found, deadline) : found;
        if (!Arrays.equals(improved, found)) {
            offer(improved);
        }
    }

    /** Makes a choice the incumbent if exact arithmetic shows that it is better and meets the caller's floors. */
    private void offer(int[] choice) {
        List<Level> reached = Level.under(choice, reduction, scoring);
        if (Level.compare(reached, levels) > 0 && callerFloors.areMetBy(choice)) {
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
     * Returns a proved bound on {@code (best - reached) / best}. Here {@code reached} is the incumbent's lowest ratio
     * that is not locked, and {@code best} is the optimum's ratio in that place. Time has just run out, so this bisects
     * with floor problems that get no more than the bound at the root. The upper end falls only when such a problem is
     * proved infeasible.
     */
    private double gap() {
        Deadline brief = reduction.problem.entries() < SMALL_ENTRIES
                ? Budget.ofSeconds(GRACE_SECONDS).withTuning(overall.tuning()).start()
                : overall;
        FloorSearch probe = new FloorSearch(brief, this::progress);
        BigFraction reached = levels.get(locked).ratio();
        BigFraction low = reached;
        BigFraction high = Arrays.stream(reduction.player)
                .mapToObj(i -> scoring.ratio(i, reduction.instance.tops().total(i)))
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
