package fairdecide.search;

import fairdecide.model.Outcome;
import fairdecide.search.floors.FloorSearch;
import fairdecide.search.floors.Floors;
import fairdecide.search.floors.Level;
import fairdecide.search.floors.LockedLevels;
import fairdecide.search.floors.LockedLevels.Seat;
import fairdecide.search.floors.RisingFloors;
import fairdecide.search.heuristic.LeximinClimb;
import fairdecide.search.matching.GoodsSplit;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import fairdecide.search.tree.BundleDive;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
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
    private static final int SHORT_CUTS_BEFORE_LISTING = 60;

    private static final int ANYONE = Integer.MAX_VALUE;

    private final Reduction reduction;
    private final Scoring scoring;
    private final Deadline overall;
    /** A little earlier than the overall one, which leaves time to bound the gap. */
    private final Deadline deadline;

    private final LockedLevels lockedLevels;
    private final Floors guarantees;
    private final LeximinClimb climb;
    private final FloorSearch search;
    private int[] best;
    private List<Level> levels;
    private int locked;
    /** How many levels were locked at the last dive. */
    private int divedAt = -1;
    /** The same for the last listing under rising floors. */
    private int listedAt = -1;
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
        climb = new LeximinClimb(reduction, scoring);
        search = new FloorSearch(deadline, this::progress);
        best = start;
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
        GoodsSplit split = GoodsSplit.of(feasible, scoring, deadline);
        if (!split.isExact()) {
            return new Solution(start, false, 1, "no level is proved");
        }
        if (split.isSettled()) {
            return split.solution();
        }
        LeximinSearch search = new LeximinSearch(split.rest(), scoring, split.keepingShares(start), deadline);
        return search.run(split);
    }

    private Solution run(GoodsSplit split) {
        polish(split.guess());
        boolean decided = true;
        while (decided && locked < levels.size()) {
            decided = !deadline.isOver() && settleNextLevel();
        }
        Outcome outcome = split.outcome(best);
        return decided ? Solution.proved(outcome) : new Solution(outcome, false, gap(), progress());
    }

    /** Improves or locks the next level. False if the search ended undecided. */
    private boolean settleNextLevel() {
        Level level = levels.get(locked);
        long before = search.work;
        boolean mayList = suitsRisingFloors();
        FloorSearch.Attempt attempt = ask(
                nextLevelWith(level.players() - 1),
                mayList ? SHORT_CUTS_BEFORE_LISTING * deadline.tuning().shortCutEffort() : FloorSearch.NO_LIMIT);
        if (mayList && !attempt.decided()) {
            listUnderRisingFloors();
            return true;
        }
        if (attempt.choice() != null) {
            if (divePays(search.work - before)) {
                dive();
            } else {
                leap(level);
            }
        } else if (attempt.decided()) {
            lockedLevels.lock(level);
            locked++;
            proofWork = search.work - before;
            credit += proofWork;
            if (credit > 0 && locked < levels.size()) {
                long proved = search.work;
                finishByListing();
                if (locked < levels.size() && !lockedLevels.isPriced() && confirmSeats()) {
                    finishByListing();
                }
                credit -= search.work - proved;
            }
        }
        return attempt.decided();
    }

    private boolean suitsRisingFloors() {
        return listedAt < locked
                && !lockedLevels.isPriced()
                && lockedLevels.isSeated()
                && reduction.problem.rows <= FEW_ROWS
                && !manyPlayersTie();
    }

    private boolean manyPlayersTie() {
        return levels.size() < TIED * reduction.problem.rows;
    }

    /** Where few players tie, few choices reach the next level at all, and one tree that lists them settles every level. */
    private void listUnderRisingFloors() {
        listedAt = locked;
        RisingFloors listing = new RisingFloors(search, nextLevelWith(ANYONE), best);
        while (listing.goesOn()) {
            BigFraction from = levels.get(locked).ratio();
            listing.advance().forEach(this::polish);
            if (levels.get(locked).ratio().compareTo(from) > 0) {
                listing.raise(nextLevelWith(ANYONE));
            }
        }
        if (listing.finish()) {
            locked = levels.size();
        }
    }

    private Floors nextLevelWith(int players) {
        return lockedLevels.question(new Level(levels.get(locked).ratio(), players));
    }

    /** Dives for a better incumbent, and again while that raises the lowest ratio of all. */
    private void dive() {
        divedAt = locked;
        BigFraction from;
        do {
            from = levels.get(locked).ratio();
            Floors ladder = lockedLevels.ladder(from, BundleDive.RUNGS);
            int[] found = search.dive(ladder, lockedLevels.extend(best, ladder));
            if (found != null) {
                polish(Arrays.copyOf(found, best.length));
            }
        } while (locked == 0 && levels.get(0).ratio().compareTo(from) > 0 && manyPlayersTie() && !deadline.isOver());
    }

    /** A dive costs several questions, and its few rungs reach far only where many players tie. */
    private boolean divePays(long gainWork) {
        Problem problem = reduction.problem;
        return lockedLevels.isPriced()
                && deadline.tuning().heuristics()
                && divedAt < locked
                && gainWork > deadline.tuning().shortCutEffort()
                && manyPlayersTie()
                && problem.rows + problem.issues <= deadline.tuning().mostProgramRows();
    }

    /** After one gain, asks for gains that double in size, so that a poor start costs few questions. */
    private void leap(Level start) {
        Level from = start;
        for (boolean gained = true; gained && !deadline.isOver(); ) {
            Level reached = levels.get(locked);
            BigFraction rise = reached.ratio().subtract(from.ratio());
            int freed = rise.signum() > 0 ? reached.players() : 2 * (from.players() - reached.players());
            Level hoped = new Level(reached.ratio().add(rise), Math.max(0, reached.players() - freed));
            gained = ask(lockedLevels.question(hoped), deadline.tuning().shortCutEffort())
                            .choice()
                    != null;
            from = rise.signum() > 0 ? start : reached;
        }
    }

    /**
     * Proves, where it can, that a row must stay on its locked level, and is true if any must. That takes side issues off later
     * questions; with prices on the seats they do little harm.
     */
    private boolean confirmSeats() {
        boolean any = false;
        List<Seat> doubted = lockedLevels.takenUnder(best);
        while (!doubted.isEmpty() && !deadline.isOver()) {
            Seat seat = doubted.remove(0);
            if (lockedLevels.isContested(seat)) {
                FloorSearch.Attempt attempt = ask(
                        lockedLevels.question(levels.get(locked), seat),
                        deadline.tuning().shortCutEffort() + 2 * proofWork);
                if (attempt.choice() != null) {
                    doubted.retainAll(lockedLevels.takenUnder(Arrays.copyOf(attempt.choice(), best.length)));
                } else if (attempt.decided()) {
                    lockedLevels.confirm(seat);
                    any = true;
                }
            }
        }
        return any;
    }

    /** Once few choices are as good as the incumbent so far, listing them settles all the remaining levels at once. */
    private void finishByListing() {
        Floors question = lockedLevels.question(levels.get(locked));
        Set<int[]> listed = new ConcurrentSkipListSet<>(Arrays::compare);
        FloorSearch.Attempt attempt = search.list(question, best.length, listed, 2 * proofWork);
        listed.forEach(this::consider);
        if (attempt.decided()) {
            locked = levels.size();
        }
    }

    private FloorSearch.Attempt ask(Floors question, long effort) {
        FloorSearch.Attempt attempt = search.find(question, lockedLevels.extend(best, question), effort);
        if (attempt.choice() != null) {
            polish(Arrays.copyOf(attempt.choice(), best.length));
        }
        return attempt;
    }

    /** The climb works in doubles, and may end below where it began, so both ends are considered. */
    private void polish(int[] found) {
        consider(found);
        int[] climbed = deadline.tuning().heuristics() ? climb.from(found, deadline) : found;
        if (!Arrays.equals(climbed, found)) {
            consider(climbed);
        }
    }

    private void consider(int[] choice) {
        List<Level> reached = Level.under(choice, reduction, scoring);
        if (Level.compare(reached, levels) > 0 && guarantees.areMetBy(choice)) {
            best = choice;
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
            Floors question = lockedLevels.question(new Level(middle, 0));
            FloorSearch.Attempt attempt = probe.find(question, lockedLevels.extend(best, question), 0);
            if (attempt.decided() && attempt.choice() == null) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.min(1, Math.nextUp(high.subtract(reached).divide(high).doubleValue()));
    }
}
