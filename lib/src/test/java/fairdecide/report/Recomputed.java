package fairdecide.report;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.report.wording.Words;
import fairdecide.testing.Brute;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The figures that a report on one outcome may state, recomputed by enumeration and in plain fractions. */
abstract class Recomputed {
    Instance instance;
    List<Outcome> feasible;
    List<BigFraction> bests;
    Outcome outcome;

    IntStream players() {
        return IntStream.range(0, instance.playerCount());
    }

    IntStream hopeful() {
        return players().filter(i -> bests.get(i).signum() > 0);
    }

    BigFraction part(Outcome any, int player) {
        return Brute.utility(any, player).divide(bests.get(player));
    }

    String percent(Outcome any, int player) {
        int whole = Fractions.floor(part(any, player).multiply(100)).intValue();
        return whole == 0 && part(any, player).signum() > 0 ? "<1%" : whole + "%";
    }

    String number(Outcome any, int player) {
        return Words.number(Brute.utility(any, player));
    }

    BigFraction share(int player) {
        return bests.get(player)
                .multiply(instance.weight(player))
                .divide(Brute.weight(instance, players().boxed().toList()));
    }

    BigFraction withOneMore(int player) {
        return Collections.max(feasible.stream()
                .flatMap(any -> IntStream.range(0, instance.issueCount())
                        .mapToObj(t -> Brute.utility(outcome.with(t, any.choice(t)), player)))
                .toList());
    }

    List<Integer> belowShare(String axiom) {
        return players()
                .filter(i ->
                        (axiom.equals("prop") ? Brute.utility(outcome, i) : withOneMore(i)).compareTo(share(i)) < 0)
                .boxed()
                .toList();
    }

    List<Integer> named(String list) {
        return Pattern.compile("\\bp\\d+")
                .matcher(list)
                .results()
                .map(name -> instance.playerIndex(name.group()))
                .toList();
    }

    long withNothing(Outcome any) {
        return hopeful().filter(i -> Brute.utility(any, i).signum() == 0).count();
    }

    void assertMean(String percent, Outcome any, IntStream among) {
        double mean =
                among.mapToDouble(i -> part(any, i).doubleValue()).average().orElseThrow();
        assertThat(Math.abs(Integer.parseInt(percent) - 100 * mean)).isLessThan(0.5001);
    }

    void assertMean(String percent, Outcome any) {
        assertMean(percent, any, hopeful());
    }

    static void assertNear(String said, BigFraction exact) {
        assertThat(Fractions.of(new BigDecimal(said.replace(",", "")))
                        .subtract(exact)
                        .abs())
                .isLessThanOrEqualTo(BigFraction.of(1, 100).add(exact.divide(1_000_000_000)));
    }

    BigFraction total(int issue, int alternative) {
        return Brute.sum(
                players().mapToObj(i -> instance.utility(i, issue, alternative).multiply(instance.weight(i))));
    }

    List<Integer> leaders(int issue) {
        List<BigFraction> totals = IntStream.range(
                        0, instance.alternatives(issue).size())
                .mapToObj(a -> total(issue, a))
                .toList();
        return IntStream.range(0, totals.size())
                .filter(a -> totals.get(a).compareTo(Collections.max(totals)) == 0)
                .boxed()
                .toList();
    }

    BigFraction spent(Outcome any) {
        return Brute.sum(instance.budget().orElseThrow().terms().stream()
                .filter(term -> any.choice(term.issue()).equals(term.alternative()))
                .map(Constraint.Term::amount));
    }

    /** The outcome after the changes that a sentence lists. */
    Outcome changed(String changes) {
        Outcome after = outcome;
        String verb = "";
        for (MatchResult change : Pattern.compile("(funding|leaving out)|(\\w+) for (\\w+)|(\\w+) to (\\w+)|(t\\d+)")
                .matcher(changes.replace("\"", ""))
                .results()
                .toList()) {
            if (change.group(1) != null) {
                verb = change.group(1);
            } else if (change.group(6) != null) {
                after = after.with(change.group(6), verb.equals("funding") ? "fund" : "skip");
            } else {
                after = change.group(2) != null
                        ? after.with(change.group(3), change.group(2))
                        : after.with(change.group(4), change.group(5));
            }
        }
        return after;
    }

    void assertEffect(String effect, Outcome from, Outcome to) {
        String[] sides = effect.split("worse for");
        for (int side = 0; side < 2; side++) {
            int sign = 1 - 2 * side;
            List<Integer> moved = players()
                    .filter(i -> Brute.utility(to, i).compareTo(Brute.utility(from, i)) == sign)
                    .boxed()
                    .toList();
            Matcher counted = Pattern.compile(" (\\d+) (people|person|voter)").matcher(sides[side]);
            if (counted.find()) {
                assertThat(moved).hasSize(Integer.parseInt(counted.group(1)));
                continue;
            }
            assertThat(named(sides[side])).containsExactlyInAnyOrderElementsOf(moved);
            for (int i : sides[side].contains("(") ? moved : List.<Integer>of()) {
                assertThat(sides[side])
                        .containsAnyOf(
                                instance.players().get(i) + " (by "
                                        + Words.number(Brute.utility(to, i)
                                                .subtract(Brute.utility(from, i))
                                                .abs()),
                                instance.players().get(i) + " (from " + percent(from, i) + " to " + percent(to, i));
            }
        }
    }
}
