package fairdecide.mechanisms.purses;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.UtilityMatrix;
import fairdecide.model.rules.Projects;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The voters of an election in blocs of those who always pay alike. A bloc acts as one voter with all their weight and utility. */
public final class Electorate {
    final BigFraction[] cost;
    /** Per bloc. */
    final BigFraction[] weight;
    /** Per project, the blocs who value it. */
    final int[][] supporters;
    /** Their utilities, times a common factor that makes them whole. It scales all prices alike. */
    final BigInteger[][] utility;

    public Electorate(Instance instance, Projects projects) {
        cost = projects.cost;
        UtilityMatrix matrix = instance.matrix();
        Reduction blocs = Reduction.of(FeasibleSet.all(instance), i -> List.of(matrix.unit(i), instance.weight(i)));
        weight = blocs.sumsByRow(instance::weight);
        BigFraction[] unit = blocs.sumsByRow(matrix::unit);
        BigInteger common =
                Stream.of(unit).map(BigFraction::getDenominator).distinct().reduce(BigInteger.ONE, Fractions::lcm);
        BigInteger[] whole = Stream.of(unit)
                .map(each -> each.getNumerator().multiply(common).divide(each.getDenominator()))
                .toArray(BigInteger[]::new);
        supporters = new int[cost.length][0];
        utility = new BigInteger[cost.length][0];
        Problem problem = blocs.problem;
        for (int option = 0; option < problem.options(); option++) {
            int from = problem.firstEntry[option];
            int to = problem.firstEntry[option + 1];
            if (from < to) {
                int project = blocs.instanceIssue(problem.issueOf[option]);
                supporters[project] = Arrays.copyOfRange(problem.row, from, to);
                utility[project] = IntStream.range(from, to)
                        .mapToObj(e -> whole[problem.row[e]].multiply(problem.exact(e)))
                        .toArray(BigInteger[]::new);
            }
        }
    }

    /** The projects that somebody values. */
    public BitSet valued() {
        return where(project -> supporters[project].length > 0);
    }

    /** Their price is 0, so every run buys them. */
    BitSet free() {
        return where(project -> cost[project].signum() == 0);
    }

    private BitSet where(IntPredicate test) {
        BitSet projects = new BitSet();
        IntStream.range(0, cost.length).filter(test).forEach(projects::set);
        return projects;
    }
}
