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
 * Records the leximin levels that are proved, and states the search for the next level as a floor problem.
 *
 * <p>The <em>stated</em> levels are the locked ones followed by one more, which the caller hopes for. The condition is
 * "at most n_k players have ratio r_k, for each stated level k, and all the others are above the last of these ratios".
 * It does not say which players are on which level, so that is left to binary variables.
 *
 * <p>Let u_i be the total of row i. Let F_i be the smallest whole total that puts the row above the last ratio, and let
 * t_ik be the total that puts it exactly on level k. The variable y_ik is an <em>exemption</em>: it lowers the floor of
 * row i to t_ik. Each level has a <em>quota</em> of exemptions:
 *
 * <pre>{@code
 * u_i + sum over k of (F_i - t_ik) * y_ik >= F_i    for each row i
 * sum over k of y_ik                      <= 1      for each row i
 * sum over i of count_i * y_ik            <= n_k    for each level k
 * }</pre>
 *
 * <p>Row i stands for count_i identical players, who always have the same ratio. The exemptions of one row become an
 * extra issue, and each quota becomes an extra row, so this is an ordinary floor problem. A row is a <em>candidate</em>
 * for level k, and has the variable y_ik, only if t_ik is a whole number that the row may have as its total.
 *
 * <p>A choice that meets the condition extends to a solution of this floor problem: each row on a level takes that
 * exemption. Conversely, any solution is at least as good as the stated levels in leximin order. No choice beats the
 * locked levels, so a solution has exactly those, and is at least as good as the level hoped for.
 *
 * <p>Often it is known who is on a level, for example because it has no more candidates than its quota. Such a row
 * simply gets t_ik as its floor, and needs no variables.
 */
public final class LockedLevels {
    private static final Exemption NO_EXEMPTION = new Exemption(-1, BigInteger.ZERO);

    private final Reduction reduction;
    private final Problem problem;
    private final boolean usesPriceBound;
    private final BigFraction[] ratioPerUnit;
    /** For each row, the floor that the caller of the leximin search demands. */
    private final BigInteger[] guaranteed;
    /**
     * For each row, its largest possible total. Floors are capped just above it, so that the exemptions' entries stay
     * small.
     */
    private final BigInteger[] maxTotal;

    /** The rows that are known to be on a locked level, each with its total there. */
    private final Map<Integer, BigInteger> knownTotal = new HashMap<>();
    /** The quotas of the locked levels whose players are not all known. */
    private final List<Quota> quotas = new ArrayList<>();

    /**
     * A level's candidates, each with the total that would put it on the level, and how many more players the level may
     * have.
     */
    private static final class Quota {
        final Map<Integer, BigInteger> candidates = new TreeMap<>();
        int limit;
    }

    /** A row, and the total that puts it on a locked level. */
    public record Exemption(int row, BigInteger total) {}

    private record Total(BigInteger roundedDown, boolean isWhole) {}

    public LockedLevels(Reduction reduction, Scoring scoring) {
        this.reduction = reduction;
        problem = reduction.problem;
        usesPriceBound = reduction.suitsPriceBound();
        ratioPerUnit = new BigFraction[problem.rows];
        guaranteed = new BigInteger[problem.rows];
        maxTotal = new BigInteger[problem.rows];
        Arrays.setAll(maxTotal, i -> reduction.instance.tops().total(reduction.player[i]));
        Arrays.setAll(ratioPerUnit, i -> scoring.ratioPerUnit[reduction.player[i]]);
        Arrays.setAll(guaranteed, i -> scoring.floor[reduction.player[i]]);
    }

    /** Whether the floor problems are divisions of goods, to which the price bound applies. */
    public boolean usesPriceBound() {
        return usesPriceBound;
    }

    /** Records that the optimum has exactly this level next. The caller must have proved that. */
    public void lock(Level level) {
        quotas.add(quotaOf(level));
        resolveQuotas();
    }

    /** Records that the optimum has this row on this locked level. The caller must have proved that. */
    public void confirm(Exemption exemption) {
        knownTotal.put(exemption.row(), exemption.total());
        for (Quota quota : quotas) {
            if (exemption.total().equals(quota.candidates.remove(exemption.row()))) {
                quota.limit -= reduction.count[exemption.row()];
            }
        }
        resolveQuotas();
    }

    /**
     * Whether it is known who is on each locked level. Floor problems that allow any number of players on the next
     * level then have the same rows and options, and differ only in their floors.
     */
    public boolean hasNoQuotas() {
        return quotas.isEmpty();
    }

    /** Whether an exemption is still a variable. */
    public boolean isUndecided(Exemption exemption) {
        return quotas.stream().anyMatch(quota -> exemption.total().equals(quota.candidates.get(exemption.row())));
    }

    /** Returns the undecided exemptions that a choice uses. */
    public List<Exemption> exemptionsUsedBy(int[] choice) {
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
                Total total = totalAt(i, level.ratio());
                if (total.isWhole()
                        && total.roundedDown().compareTo(guaranteed[i]) >= 0
                        && total.roundedDown().compareTo(maxTotal[i]) <= 0) {
                    quota.candidates.put(i, total.roundedDown());
                }
            }
        }
        return quota;
    }

    /** Returns the total at which a row has this ratio. */
    private Total totalAt(int row, BigFraction ratio) {
        BigInteger numerator = ratio.getNumerator().multiply(ratioPerUnit[row].getDenominator());
        BigInteger denominator = ratio.getDenominator().multiply(ratioPerUnit[row].getNumerator());
        BigInteger[] division = numerator.abs().divideAndRemainder(denominator.abs());
        return new Total(division[0], division[1].signum() == 0);
    }

    private boolean admitsAllCandidates(Quota quota) {
        return quota.candidates.keySet().stream()
                        .mapToInt(i -> reduction.count[i])
                        .sum()
                <= quota.limit;
    }

    /**
     * Removes the quotas that leave no freedom. A locked level is always full, so if its quota admits all its
     * candidates, they are all on it. That may take candidates from other levels, so the loop then starts again.
     */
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

    /**
     * Returns the floor problem "keep the locked levels, have at most {@code next.players()} players at
     * {@code next.ratio()}, and have all the other players above that ratio".
     */
    public Floors floorsFor(Level next) {
        return floorsFor(next, NO_EXEMPTION);
    }

    /** Returns the same problem without one of its exemptions. */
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

    /**
     * Returns the problem for the diving heuristic. It keeps the locked levels, and adds the {@code count} lowest
     * possible ratios from {@code from} on as further levels. Their quota rows come last. The dive is for goods, where
     * each row is one player, so a quota of all the rows never binds.
     */
    public Floors nextLevels(BigFraction from, int count) {
        TreeSet<BigFraction> ratios = new TreeSet<>();
        for (int i = 0; i < problem.rows; i++) {
            Total total = totalAt(i, from);
            for (int k = total.isWhole() ? 0 : 1; k <= count; k++) {
                ratios.add(ratioPerUnit[i].multiply(total.roundedDown().add(BigInteger.valueOf(k))));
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

    /** Returns F_i for each row, or the row's total on a locked level if that is known. */
    private List<BigInteger> floorsAbove(BigFraction ratio) {
        List<BigInteger> floors = new ArrayList<>();
        for (int i = 0; i < problem.rows; i++) {
            BigInteger known = knownTotal.get(i);
            BigInteger above = totalAt(i, ratio).roundedDown().min(maxTotal[i]).add(BigInteger.ONE);
            floors.add(known != null ? known : above.max(guaranteed[i]));
        }
        return floors;
    }

    /** A quota row has negative entries and a negative floor, which turns its upper limit into a floor. */
    private Floors asFloors(List<BigInteger> floors, List<Quota> open, Exemption barred) {
        Problem extended = open.isEmpty() ? problem : withExemptionIssues(open, floors, barred);
        open.forEach(quota -> floors.add(BigInteger.valueOf(-quota.limit)));
        return new Floors(reduction, extended, floors.toArray(BigInteger[]::new), usesPriceBound);
    }

    /**
     * Appends an issue for each candidate row. It has one option for each exemption, and a last option for taking none.
     */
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

    /**
     * Extends a choice to the exemption issues of a floor problem, for use as a hint. Each row takes the smallest
     * exemption that it needs.
     */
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
