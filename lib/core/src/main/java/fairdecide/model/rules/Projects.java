package fairdecide.model.rules;

import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** An instance seen as an election: each issue is a project to fund or to skip, and there is a budget. */
public final class Projects {
    /** Per issue, the position of the alternative that funds it. The other costs nothing and gives nothing. */
    public final int[] fund;

    public final BigFraction[] cost;
    public final BigFraction budget;

    private Projects(int[] fund, BigFraction[] cost, BigFraction budget) {
        this.fund = fund;
        this.cost = cost;
        this.budget = budget;
    }

    /** Empty for an instance of another shape. There may be further constraints. */
    public static Optional<Projects> of(Instance instance) {
        Optional<LinearSum> found = instance.sums().stream()
                .filter(sum -> sum.constraint.name().equals(Constraint.BUDGET)
                        && sum.constraint.atMost().isPresent())
                .findFirst();
        if (found.isEmpty() || instance.isGoods()) {
            return Optional.empty();
        }
        LinearSum costs = found.get();
        int[] fund = new int[instance.issueCount()];
        BigFraction[] cost = new BigFraction[fund.length];
        for (int t = 0, term = 0; t < fund.length; t++) {
            boolean[] matters = {
                instance.matrix().option(t, 0) >= 0, instance.matrix().option(t, 1) >= 0
            };
            if (instance.alternatives(t).size() != 2) {
                return Optional.empty();
            }
            cost[t] = BigFraction.ZERO;
            for (; term < costs.issue.length && costs.issue[term] == t; term++) {
                matters[costs.alternative[term]] = true;
                cost[t] = costs.amount(term);
            }
            if ((matters[0] && matters[1]) || cost[t].signum() < 0) {
                return Optional.empty();
            }
            fund[t] = matters[1] ? 1 : 0;
        }
        return Optional.of(new Projects(fund, cost, costs.constraint.atMost().orElseThrow()));
    }

    /** Whether an election has no constraint but its budget, and may leave all of that unspent. */
    public static boolean hasOnlyBudget(Instance election) {
        return election.sums().size() == 1 && election.constraints().get(0).allows(BigFraction.ZERO);
    }

    /** The players who value a project. */
    public int[] supporters(Instance instance, int project) {
        UtilityMatrix matrix = instance.matrix();
        return matrix.entries(project, fund[project]).map(matrix::player).toArray();
    }

    public boolean isFunded(Outcome outcome, int project) {
        return outcome.choice(project) == fund[project];
    }

    public Outcome funding(Instance instance, BitSet funded) {
        return Outcome.choosing(instance, t -> funded.get(t) ? fund[t] : 1 - fund[t]);
    }
}
