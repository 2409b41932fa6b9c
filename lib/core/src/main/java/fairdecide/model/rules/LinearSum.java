package fairdecide.model.rules;

import fairdecide.model.Constraint;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A constraint with its names looked up. Its terms are in input order, with one for each alternative and none of 0. */
public final class LinearSum {
    public final Constraint constraint;
    public final int[] issue;
    public final int[] alternative;

    private LinearSum(Constraint constraint, int[] issue, int[] alternative) {
        this.constraint = constraint;
        this.issue = issue;
        this.alternative = alternative;
    }

    /** Refuses unknown names, a name used twice, and a constraint without a bound. */
    public static List<LinearSum> of(Instance instance, List<Constraint> constraints) {
        if (constraints.isEmpty()) {
            return List.of();
        }
        Names.requireDistinct(
                "constraint", constraints.stream().map(Constraint::name).toList());
        Positions positions = new Positions(instance);
        List<LinearSum> sums = new ArrayList<>();
        for (Constraint constraint : constraints) {
            try {
                sums.add(of(instance, constraint, positions));
            } catch (InputException refusal) {
                throw new InputException(
                        "In the constraint " + Names.quoted(constraint.name()) + ": " + refusal.getMessage(), refusal);
            }
        }
        return List.copyOf(sums);
    }

    private static LinearSum of(Instance instance, Constraint given, Positions positions) {
        if (given.atLeast().isEmpty() && given.atMost().isEmpty()) {
            throw new InputException("There is no bound. Give atMost, atLeast or both.");
        }
        Map<Long, BigFraction> amounts = new TreeMap<>();
        for (Constraint.Term term : given.terms()) {
            int t = positions.issue(term.issue());
            amounts.merge(
                    (long) t << Integer.SIZE | positions.alternative(t, term.alternative()),
                    term.amount(),
                    BigFraction::add);
        }
        amounts.values().removeIf(amount -> amount.signum() == 0);
        int[] issue = amounts.keySet().stream()
                .mapToInt(key -> (int) (key >> Integer.SIZE))
                .toArray();
        int[] alternative = amounts.keySet().stream().mapToInt(Long::intValue).toArray();
        List<Constraint.Term> terms = new ArrayList<>();
        for (BigFraction amount : amounts.values()) {
            int t = issue[terms.size()];
            terms.add(new Constraint.Term(
                    instance.issues().get(t), instance.alternatives(t).get(alternative[terms.size()]), amount));
        }
        String name = Names.fold(given.name()).equals(Constraint.BUDGET) ? Constraint.BUDGET : given.name();
        return new LinearSum(new Constraint(name, terms, given.atLeast(), given.atMost()), issue, alternative);
    }

    public BigFraction amount(int term) {
        return constraint.terms().get(term).amount();
    }

    public BigFraction under(Outcome outcome) {
        BigFraction sum = BigFraction.ZERO;
        for (int k = 0; k < issue.length; k++) {
            sum = outcome.choice(issue[k]) == alternative[k] ? sum.add(amount(k)) : sum;
        }
        return sum;
    }

    /** Whether it rules out changing some one issue to an alternative that somebody prefers. */
    public boolean binds(Outcome outcome) {
        UtilityMatrix matrix = outcome.instance().matrix();
        BigFraction sum = under(outcome);
        for (int from = 0; from < issue.length; from = endOfIssue(from)) {
            int t = issue[from];
            int chosen = outcome.choice(t);
            Map<Integer, BigFraction> amounts = new HashMap<>();
            IntStream.range(from, endOfIssue(from)).forEach(k -> amounts.put(alternative[k], amount(k)));
            BigFraction without = sum.subtract(amounts.getOrDefault(chosen, BigFraction.ZERO));
            IntStream others = amounts.containsKey(chosen)
                    ? IntStream.range(matrix.firstOption(t), matrix.firstOption(t + 1))
                            .map(matrix::alternative)
                    : amounts.keySet().stream().mapToInt(a -> a);
            if (others.anyMatch(a -> !constraint.allows(without.add(amounts.getOrDefault(a, BigFraction.ZERO)))
                    && isPreferred(matrix, t, a, chosen))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPreferred(UtilityMatrix matrix, int issue, int alternative, int chosen) {
        int option = matrix.option(issue, alternative);
        int has = matrix.option(issue, chosen);
        return option >= 0 && (has < 0 || !matrix.covers(has, option));
    }

    /** One past the last term of the issue that a term is on. */
    public int endOfIssue(int term) {
        int end = term;
        while (end < issue.length && issue[end] == issue[term]) {
            end++;
        }
        return end;
    }
}
