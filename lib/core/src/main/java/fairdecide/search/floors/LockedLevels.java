package fairdecide.search.floors;

import fairdecide.search.problem.Problem;
import fairdecide.search.problem.ProblemBuilder;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The leximin levels that are locked, and who may be on them. It states "these many players at each of these ratios,
 * and everyone else above that one" as whole-number {@link Floors}.
 *
 * <p>A row that is known to be on a level has that level as its floor. Any other row's floor is what puts it above. If
 * its total can equal a level exactly, it also gets a side issue: it may take a seat at that level, which grants it
 * the difference and is charged to a side row that holds the level's seats.
 */
public final class LockedLevels {
    private static final Seat NO_SEAT = new Seat(-1, BigInteger.ZERO);

    private final Reduction reduction;
    private final Problem problem;
    private final boolean goods;
    private final BigFraction[] ratioPerUnit;
    private final BigInteger[] guaranteed;
    /** No total exceeds this. Floors stop just above it, so that grants stay as small as the problem's numbers. */
    private final BigInteger[] most;

    private final Map<Integer, BigInteger> seated = new HashMap<>();
    private final List<Contest> contests = new ArrayList<>();

    /** A level's free seats, and the total at which each row that may take one would be on it. */
    private static final class Contest {
        final Map<Integer, BigInteger> totals = new TreeMap<>();
        int seats;
    }

    /** A row and its total on a level that has more candidates than seats. */
    public record Seat(int row, BigInteger total) {}

    public LockedLevels(Reduction reduction, Scoring scoring) {
        this.reduction = reduction;
        problem = reduction.problem;
        goods = reduction.suitsPrices();
        ratioPerUnit = new BigFraction[problem.rows];
        guaranteed = new BigInteger[problem.rows];
        most = new BigInteger[problem.rows];
        Arrays.setAll(most, i -> reduction.instance.tops().total(reduction.player[i]));
        Arrays.setAll(ratioPerUnit, i -> scoring.scorePerUnit[reduction.player[i]]);
        Arrays.setAll(guaranteed, i -> scoring.floor[reduction.player[i]]);
    }

    /** Whether its questions are divisions of goods, which prices bound. */
    public boolean isPriced() {
        return goods;
    }

    /** Records that every choice still of interest has exactly this level. */
    public void lock(Level level) {
        contests.add(contest(level));
        seatUncontested();
    }

    /** Records that every choice still of interest has a row on this seat. */
    public void confirm(Seat seat) {
        seated.put(seat.row(), seat.total());
        for (Contest contest : contests) {
            if (seat.total().equals(contest.totals.remove(seat.row()))) {
                contest.seats -= reduction.count[seat.row()];
            }
        }
        seatUncontested();
    }

    /** Whether it is known who is on each locked level. Then questions with room for everyone on the next differ in their floors alone. */
    public boolean isSeated() {
        return contests.isEmpty();
    }

    public boolean isContested(Seat seat) {
        return contests.stream().anyMatch(contest -> seat.total().equals(contest.totals.get(seat.row())));
    }

    /** The contested seats that a choice takes. */
    public List<Seat> takenUnder(int[] choice) {
        BigInteger[] totals = problem.exactTotals(choice);
        List<Seat> taken = new ArrayList<>();
        contests.forEach(contest -> contest.totals.forEach((row, total) -> {
            if (total.equals(totals[row])) {
                taken.add(new Seat(row, total));
            }
        }));
        return taken;
    }

    private Contest contest(Level level) {
        Contest contest = new Contest();
        contest.seats = level.players();
        for (int i = 0; i < problem.rows; i++) {
            if (reduction.count[i] <= level.players() && !seated.containsKey(i)) {
                BigInteger[] total = total(i, level.ratio());
                if (total[1].signum() == 0
                        && total[0].compareTo(guaranteed[i]) >= 0
                        && total[0].compareTo(most[i]) <= 0) {
                    contest.totals.put(i, total[0]);
                }
            }
        }
        return contest;
    }

    /** The whole part and the remainder of the total at which a row has a ratio. */
    private BigInteger[] total(int row, BigFraction ratio) {
        BigInteger above = ratio.getNumerator().multiply(ratioPerUnit[row].getDenominator());
        BigInteger below = ratio.getDenominator().multiply(ratioPerUnit[row].getNumerator());
        return above.abs().divideAndRemainder(below.abs());
    }

    private boolean hasRoomForAll(Contest contest) {
        return contest.totals.keySet().stream()
                        .mapToInt(i -> reduction.count[i])
                        .sum()
                <= contest.seats;
    }

    /** The seats of a locked level are all taken, so if there is room for all its candidates, they are all on it. */
    private void seatUncontested() {
        for (int k = 0; k < contests.size(); k++) {
            Contest contest = contests.get(k);
            contest.totals.keySet().removeIf(i -> reduction.count[i] > contest.seats || seated.containsKey(i));
            if (hasRoomForAll(contest)) {
                seated.putAll(contest.totals);
                contests.remove(k);
                k = -1;
            }
        }
    }

    /** The locked levels, then at most so many players at the given ratio, and all the others above it. */
    public Floors question(Level next) {
        return question(next, NO_SEAT);
    }

    /** The same, with one seat barred. */
    public Floors question(Level next, Seat barred) {
        List<BigInteger> floors = floorsAbove(next.ratio());
        List<Contest> open = new ArrayList<>(contests);
        Contest last = contest(next);
        if (hasRoomForAll(last)) {
            last.totals.forEach(floors::set);
        } else {
            open.add(last);
        }
        return stated(floors, open, barred);
    }

    /** The locked levels, with a seat for anyone at each of the lowest ratios from a given one on. Their side rows come last. */
    public Floors ladder(BigFraction from, int rungs) {
        TreeSet<BigFraction> ratios = new TreeSet<>();
        for (int i = 0; i < problem.rows; i++) {
            BigInteger[] total = total(i, from);
            for (int k = total[1].signum(); k <= rungs; k++) {
                ratios.add(ratioPerUnit[i].multiply(total[0].add(BigInteger.valueOf(k))));
            }
        }
        List<Level> steps = ratios.stream()
                .limit(rungs)
                .map(ratio -> new Level(ratio, problem.rows))
                .toList();
        List<BigInteger> floors = floorsAbove(steps.get(rungs - 1).ratio());
        List<Contest> open = new ArrayList<>(contests);
        steps.forEach(step -> open.add(contest(step)));
        return stated(floors, open, NO_SEAT);
    }

    private List<BigInteger> floorsAbove(BigFraction ratio) {
        List<BigInteger> floors = new ArrayList<>();
        for (int i = 0; i < problem.rows; i++) {
            BigInteger known = seated.get(i);
            BigInteger above = total(i, ratio)[0].min(most[i]).add(BigInteger.ONE);
            floors.add(known != null ? known : above.max(guaranteed[i]));
        }
        return floors;
    }

    private Floors stated(List<BigInteger> floors, List<Contest> open, Seat barred) {
        Problem extended = open.isEmpty() ? problem : withSideIssues(open, floors, barred);
        open.forEach(contest -> floors.add(BigInteger.valueOf(-contest.seats)));
        return new Floors(reduction, extended, floors.toArray(BigInteger[]::new), goods);
    }

    private Problem withSideIssues(List<Contest> open, List<BigInteger> floors, Seat barred) {
        ProblemBuilder builder = ProblemBuilder.continuing(
                problem, 2 * open.stream().mapToInt(c -> c.totals.size()).sum());
        for (int i = 0; i < problem.rows; i++) {
            boolean any = false;
            for (int k = 0; k < open.size(); k++) {
                BigInteger total = open.get(k).totals.get(i);
                if (total != null && !barred.equals(new Seat(i, total))) {
                    builder.entry(i, floors.get(i).subtract(total));
                    builder.entry(problem.rows + k, BigInteger.valueOf(-reduction.count[i]));
                    builder.endOption();
                    any = true;
                }
            }
            if (any) {
                builder.endOption();
                builder.endIssue();
            }
        }
        return builder.finish(problem.rows + open.size());
    }

    /** A choice extended to a question's side issues: each row takes the smallest grant that gets it to its floor. */
    public int[] extend(int[] choice, Floors question) {
        Problem extended = question.problem;
        int[] whole = Arrays.copyOf(choice, extended.issues);
        double[] totals = problem.totals(choice);
        for (int t = problem.issues; t < extended.issues; t++) {
            int option = extended.firstOption[t + 1] - 1;
            int row = extended.row[extended.firstEntry[extended.firstOption[t]]];
            double granted = 0;
            while (totals[row] + granted < question.least[row] && option > extended.firstOption[t]) {
                granted = extended.value[extended.firstEntry[--option]];
            }
            whole[t] = option;
        }
        return whole;
    }
}
