package fairdecide.mechanisms.purses;

import fairdecide.mechanisms.Reason;
import fairdecide.model.Instance;
import fairdecide.model.rules.Projects;
import fairdecide.search.Deadline;
import fairdecide.search.problem.ExactSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Repeats one run of Equal Shares exactly, and records for each project what its supporters spent their money on. */
public final class Ledgers {
    private final Electorate voters;
    private final BitSet bought;
    private final List<List<Reason.Payment>> spentOn = new ArrayList<>();

    private Ledgers(Electorate voters) {
        this.voters = voters;
        bought = voters.free();
        for (int project = 0; project < voters.cost.length; project++) {
            spentOn.add(new ArrayList<>());
        }
    }

    /** Returns a ledger for each project, or nothing if time runs out. */
    public static Optional<List<Reason.Ledger>> of(Instance instance, BigFraction purse, Deadline deadline) {
        Projects projects = Projects.of(instance).orElseThrow();
        Ledgers ledgers = new Ledgers(new Electorate(instance, projects));
        return ExactRun.observed(ledgers.voters, purse, ledgers::record, deadline)
                .map(funded -> IntStream.range(0, instance.issueCount())
                        .mapToObj(project ->
                                ledgers.ledger(project, projects.supporters(instance, project), instance, purse))
                        .toList());
    }

    private void record(int project, BigInteger[] paid, BigInteger coins) {
        bought.set(project);
        for (int other = bought.nextClearBit(0); other < spentOn.size(); other = bought.nextClearBit(other + 1)) {
            BigInteger sum = BigInteger.ZERO;
            for (int bloc : voters.supporters[other]) {
                sum = sum.add(paid[bloc]);
            }
            if (sum.signum() > 0) {
                spentOn.get(other).add(new Reason.Payment(project, BigFraction.of(sum, coins)));
            }
        }
    }

    private Reason.Ledger ledger(int project, int[] supporters, Instance instance, BigFraction purse) {
        BigFraction had = IntStream.of(supporters)
                .mapToObj(instance::weight)
                .reduce(BigFraction.ZERO, BigFraction::add)
                .multiply(purse);
        List<Reason.Payment> payments = List.copyOf(spentOn.get(project));
        ExactSum spent = new ExactSum();
        payments.forEach(payment ->
                spent.add(payment.amount().getNumerator(), payment.amount().getDenominator()));
        return new Reason.Ledger(
                voters.cost[project],
                supporters.length,
                purse,
                had,
                payments,
                had.subtract(spent.total().fraction()));
    }
}
