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
    private static final Exemption NO_EXEMPTION = new Exemption(-1, BigInteger.ZERO);

    private final Reduction reduction;
    private final Problem problem;
    private final boolean goods;
    private final BigFraction[] ratioPerUnit;
    private final BigInteger[] guaranteed;
    /** No total exceeds this. Floors stop just above it, so that grants stay as small as the problem's numbers. */
    private final BigInteger[] maxTotal;

    private final Map<Integer, BigInteger> knownTotal = new HashMap<>();
    private final List<Quota> quotas = new ArrayList<>();

    /** A level's free seats, and the total at which each row that may take one would be on it. */
    private static final class Quota {
        final Map<Integer, BigInteger> candidates = new TreeMap<>();
        int limit;
    }

    /** A row and its total on a level that has more candidates than seats. */
    public record Exemption(int row, BigInteger total) {}

    public LockedLevels(Reduction reduction, Scoring scoring) {
        this.reduction = reduction;
        problem = reduction.problem;
        goods = reduction.suitsPriceBound();
        ratioPerUnit = new BigFraction[problem.rows];
        guaranteed = new BigInteger[problem.rows];
        maxTotal = new BigInteger[problem.rows];
        Arrays.setAll(maxTotal, i -> reduction.instance.tops().total(reduction.player[i]));
        Arrays.setAll(ratioPerUnit, i -> scoring.scorePerUnit[reduction.player[i]]);
        Arrays.setAll(guaranteed, i -> scoring.floor[reduction.player[i]]);
    }

    /** Whether its questions are divisions of goods, which prices bound. */
    public boolean usesPriceBound() {
        return goods;
    }

    /** Records that every choice still of interest has exactly this level. */
    public void lock(Level level) {
        quotas.add(quotaOf(level));
        resolveQuotas();
    }

    /** Records that every choice still of interest has a row on this seat. */
    public void confirm(Exemption exemption) {
        knownTotal.put(exemption.row(), exemption.total());
        for (Quota quota : quotas) {
            if (exemption.total().equals(quota.candidates.remove(exemption.row()))) {
                quota.limit -= reduction.count[exemption.row()];
            }
        }
        resolveQuotas();
    }

    /** Whether it is known who is on each locked level. Then questions with room for everyone on the next differ in their floors alone. */
    public boolean hasNoQuotas() {
        return quotas.isEmpty();
    }

    public boolean isUndecided(Exemption exemption) {
        return quotas.stream().anyMatch(quota -> exemption.total().equals(quota.candidates.get(exemption.row())));
    }

    /** The contested seats that a choice takes. */
    public List<Exemption> takenUnder(int[] choice) {
        BigInteger[] totals = problem.exactTotals(choice);
        List<Exemption> taken = new ArrayList<>();
        quotas.forEach(quota -> quota.candidates.forEach((row, total) -> {
            if (total.equals(totals[row])) {
                taken.add(new Exemption(row, total));
            }
        }));
        return taken;
    }

    private Quota quotaOf(Level level) {
        Quota quota = new Quota();
        quota.limit = level.players();
        for (int i = 0; i < problem.rows; i++) {
            if (reduction.count[i] <= level.players() && !knownTotal.containsKey(i)) {
                BigInteger[] total = total(i, level.ratio());
                if (total[1].signum() == 0
                        && total[0].compareTo(guaranteed[i]) >= 0
                        && total[0].compareTo(maxTotal[i]) <= 0) {
                    quota.candidates.put(i, total[0]);
                }
            }
        }
        return quota;
    }

    /** The whole part and the remainder of the total at which a row has a ratio. */
    private BigInteger[] total(int row, BigFraction ratio) {
        BigInteger above = ratio.getNumerator().multiply(ratioPerUnit[row].getDenominator());
        BigInteger below = ratio.getDenominator().multiply(ratioPerUnit[row].getNumerator());
        return above.abs().divideAndRemainder(below.abs());
    }

    private boolean admitsAllCandidates(Quota quota) {
        return quota.candidates.keySet().stream()
                        .mapToInt(i -> reduction.count[i])
                        .sum()
                <= quota.limit;
    }

    /** The seats of a locked level are all taken, so if there is room for all its candidates, they are all on it. */
    private void resolveQuotas() {
        for (int k = 0; k < quotas.size(); k++) {
            Quota quota = quotas.get(k);
            quota.candidates.keySet().removeIf(i -> reduction.count[i] > quota.limit || knownTotal.containsKey(i));
            if (admitsAllCandidates(quota)) {
                knownTotal.putAll(quota.candidates);
                quotas.remove(k);
                k = -1;
            }
        }
    }

    /** The locked levels, then at most so many players at the given ratio, and all the others above it. */
    public Floors floorsFor(Level next) {
        return floorsFor(next, NO_EXEMPTION);
    }

    /** The same, with one seat barred. */
    public Floors floorsFor(Level next, Exemption barred) {
        List<BigInteger> floors = floorsAbove(next.ratio());
        List<Quota> open = new ArrayList<>(quotas);
        Quota last = quotaOf(next);
        if (admitsAllCandidates(last)) {
            last.candidates.forEach(floors::set);
        } else {
            open.add(last);
        }
        return asFloors(floors, open, barred);
    }

    /** The locked levels, with a seat for anyone at each of the lowest ratios from a given one on. Their side rows come last. */
    public Floors nextLevels(BigFraction from, int count) {
        TreeSet<BigFraction> ratios = new TreeSet<>();
        for (int i = 0; i < problem.rows; i++) {
            BigInteger[] total = total(i, from);
            for (int k = total[1].signum(); k <= count; k++) {
                ratios.add(ratioPerUnit[i].multiply(total[0].add(BigInteger.valueOf(k))));
            }
        }
        List<Level> levels = ratios.stream()
                .limit(count)
                .map(ratio -> new Level(ratio, problem.rows))
                .toList();
        List<BigInteger> floors = floorsAbove(levels.get(count - 1).ratio());
        List<Quota> open = new ArrayList<>(quotas);
        levels.forEach(level -> open.add(quotaOf(level)));
        return asFloors(floors, open, NO_EXEMPTION);
    }

    private List<BigInteger> floorsAbove(BigFraction ratio) {
        List<BigInteger> floors = new ArrayList<>();
        for (int i = 0; i < problem.rows; i++) {
            BigInteger known = knownTotal.get(i);
            BigInteger above = total(i, ratio)[0].min(maxTotal[i]).add(BigInteger.ONE);
            floors.add(known != null ? known : above.max(guaranteed[i]));
        }
        return floors;
    }

    private Floors asFloors(List<BigInteger> floors, List<Quota> open, Exemption barred) {
        Problem extended = open.isEmpty() ? problem : withExemptionIssues(open, floors, barred);
        open.forEach(quota -> floors.add(BigInteger.valueOf(-quota.limit)));
        return new Floors(reduction, extended, floors.toArray(BigInteger[]::new), goods);
    }

    private Problem withExemptionIssues(List<Quota> open, List<BigInteger> floors, Exemption barred) {
        ProblemBuilder builder = ProblemBuilder.continuing(
                problem, 2 * open.stream().mapToInt(c -> c.candidates.size()).sum());
        for (int i = 0; i < problem.rows; i++) {
            boolean any = false;
            for (int k = 0; k < open.size(); k++) {
                BigInteger total = open.get(k).candidates.get(i);
                if (total != null && !barred.equals(new Exemption(i, total))) {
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
    public int[] extend(int[] choice, Floors floors) {
        Problem extended = floors.problem;
        int[] whole = Arrays.copyOf(choice, extended.issues);
        double[] totals = problem.totals(choice);
        for (int t = problem.issues; t < extended.issues; t++) {
            int option = extended.firstOption[t + 1] - 1;
            int row = extended.row[extended.firstEntry[extended.firstOption[t]]];
            double added = 0;
            while (totals[row] + added < floors.floor[row] && option > extended.firstOption[t]) {
                added = extended.value[extended.firstEntry[--option]];
            }
            whole[t] = option;
        }
        return whole;
    }
}
