package fairdecide.report;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.axioms.Audit;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Outcomes;
import fairdecide.model.Ratio;
import fairdecide.model.Seeds;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
import fairdecide.search.Budget;
import fairdecide.testing.Brute;
import fairdecide.testing.RuleSamples;
import fairdecide.testing.Samples;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/**
 * Finds each kind of factual sentence in the reports on many seeded instances, and recomputes what it says by
 * enumeration. Every kind must be found, so a sentence that is reworded cannot escape its check.
 */
class SentencesTest extends Recomputed {
    private static final int SEEDS = Boolean.getBoolean("fairdecide.allTries") ? 3000 : 900;
    private static final String NUMBER = "(\\d+(?:,\\d{3})*(?:\\.\\d+)?)";
    private static final String UNITS = "(?: points?| winning votes?)?";

    private final Map<String, Integer> found = new TreeMap<>();

    private String text;

    @Test
    void everyFactualSentenceAgreesWithEnumeration() {
        for (long seed = 0; seed < SEEDS; seed++) {
            instance = sample(seed);
            feasible = Brute.feasible(instance);
            if (feasible.isEmpty()) {
                continue;
            }
            bests = players()
                    .mapToObj(i -> Collections.max(
                            feasible.stream().map(any -> Brute.utility(any, i)).toList()))
                    .toList();
            Random random = Seeds.random(seed, 23);
            outcome = random.nextBoolean()
                    ? Mechanisms.named("mnw").decide(instance).outcome()
                    : feasible.get(random.nextInt(feasible.size()));
            text = DecisionReports.of(Audit.of(outcome, Budget.standard()), Report.Detail.EVERYONE)
                    .toString()
                    .replaceAll("\\s+", " ");
            text = text.substring(0, text.indexOf("Technical details"));
            checkShares();
            checkOtherTests();
            checkObviousChoice();
            checkExceptions();
            checkFigures();
        }
        assertThat(found)
                .allSatisfy((sentence, times) -> assertThat(times).as(sentence).isGreaterThan(1));
    }

    private static Instance sample(long seed) {
        if (seed % 30 == 0) {
            return Samples.uniform(32, 3, 2, seed % 60 == 0 ? 1 : 3, seed);
        }
        Instance sample = seed % 3 == 0
                ? Samples.any(seed / 3)
                : seed % 7 == 0 ? RuleSamples.election(seed) : RuleSamples.any(seed);
        while (Outcomes.count(sample) > 130) {
            sample = sample.withoutIssue(sample.issues().get(0));
        }
        return sample;
    }

    /** Runs a check on each sentence of one kind. */
    private void each(String sentence, Consumer<MatchResult> check) {
        List<MatchResult> all =
                Pattern.compile(sentence).matcher(text).results().toList();
        found.merge(sentence, all.size(), Integer::sum);
        try {
            all.forEach(check);
        } catch (AssertionError untrue) {
            throw new AssertionError(sentence + " in: " + text, untrue);
        }
    }

    private void checkShares() {
        each(
                "The lowest (?:result here )?is (<?\\d+%)",
                said -> assertThat(said.group(1))
                        .isEqualTo(percent(
                                outcome,
                                hopeful()
                                        .boxed()
                                        .min(Comparator.comparing(i -> part(outcome, i)))
                                        .orElseThrow())));
        each(
                "gets at least a fair share",
                said -> assertThat(belowShare("prop")).isEmpty());
        each(
                "or comes within one \\w+ of it",
                said -> assertThat(belowShare("prop1")).isEmpty());
        each("\\. ([^.]*) gets? less than [^.]*\\. (But|Even) ", said -> {
            assertThat(belowShare(said.group(2).equals("But") ? "prop" : "prop1"))
                    .containsAll(named(said.group(1)))
                    .isNotEmpty();
            named(said.group(1))
                    .forEach(i -> assertThat(said.group(1))
                            .contains(instance.players().get(i) + " (" + percent(outcome, i) + ")"));
        });
        each("Is it fair\\? Yes", said -> {
            assertThat(Players.outnumberIssues(instance) || belowShare("prop1").isEmpty())
                    .isTrue();
            assertThat(Brute.ratio("pf1", outcome).isAtLeast(Ratio.ONE)).isTrue();
            assertThat(instance.isConstrained() || Brute.ratio("rrs", outcome).isAtLeast(Ratio.ONE))
                    .isTrue();
        });
        each(
                "(\\d+) \\w+ gets? nothing that they asked for",
                said -> assertThat(Long.parseLong(said.group(1))).isEqualTo(withNothing(outcome)));
        each("On average, \\w+ get (\\d+)% of their best\\.", said -> assertMean(said.group(1), outcome));
        each(
                "Nothing that anyone wants is possible|Nothing is filled in",
                said -> assertThat(hopeful()).isEmpty());
    }

    private void checkOtherTests() {
        each("(p\\d+) gets " + NUMBER + UNITS + ", but would be sure of " + NUMBER, said -> {
            int i = instance.playerIndex(said.group(1));
            assertThat(instance.isConstrained()).isFalse();
            assertThat(Brute.utility(outcome, i)).isLessThan(Brute.share("rrs", instance, i));
            assertThat(List.of(said.group(2), said.group(3)))
                    .containsExactly(number(outcome, i), Words.number(Brute.share("rrs", instance, i)));
        });
        each(
                "Nobody would rather have another",
                said -> assertThat(Brute.isEnvyFree(outcome, false)).isTrue());
        each(
                "taking one item away from the other person would end it",
                said -> assertThat(Brute.isEnvyFree(outcome, true)).isTrue());
        each("(p\\d+) would rather have the items of (p\\d+)(?:, allowing for their weights)?(, even)?", said -> {
            int i = instance.playerIndex(said.group(1));
            int other = instance.playerIndex(said.group(2));
            List<BigFraction> theirs = IntStream.range(0, instance.issueCount())
                    .filter(g -> outcome.choice(g) == other)
                    .mapToObj(g -> instance.utility(i, g, i))
                    .toList();
            BigFraction worth = Brute.sum(theirs.stream())
                    .subtract(said.group(3) == null ? BigFraction.ZERO : Collections.max(theirs));
            assertThat(worth.divide(instance.weight(other)))
                    .isGreaterThan(Brute.utility(outcome, i).divide(instance.weight(i)));
        });
        each(
                "fails the test of fairness to groups",
                said -> assertThat(Brute.ratio("pf1", outcome).isAtLeast(Ratio.ONE))
                        .isFalse());
        each(
                "who want the same things get their share",
                said -> hopeful().forEach(i -> {
                    List<Integer> alike = players()
                            .filter(j -> feasible.stream()
                                            .allMatch(any -> any.utility(j).equals(any.utility(i)))
                                    && Brute.step(instance, j).equals(Brute.step(instance, i)))
                            .boxed()
                            .toList();
                    BigFraction owed = bests.get(i)
                            .multiply(Brute.weight(instance, alike))
                            .divide(Brute.weight(instance, players().boxed().toList()));
                    assertThat(Brute.utility(outcome, i).add(Brute.step(instance, i)))
                            .isGreaterThanOrEqualTo(owed);
                }));
        each(
                "Nobody could get more[a-z ]* unless",
                said -> assertThat(Brute.isParetoOptimal(outcome, feasible)).isTrue());
        each("could be improved[a-z ]*? by (.*?)\\. That would be (better for .*? worse for nobody)", said -> {
            assertThat(Brute.isParetoOptimal(outcome, feasible)).isFalse();
            if (!said.group(1).contains(" more")) {
                Outcome better = changed(said.group(1));
                assertThat(feasible).contains(better);
                assertEffect(said.group(2), outcome, better);
            }
        });
    }

    private void checkObviousChoice() {
        List<Outcome> highest = Brute.optima("utilitarian", feasible);
        Outcome obvious = new Majority(outcome).rule;
        assertThat(highest).contains(obvious);
        each("This outcome does just that", said -> assertThat(highest).contains(outcome));
        each(
                "This outcome does so for (\\d+) of",
                said -> assertThat(Long.parseLong(said.group(1)))
                        .isEqualTo(IntStream.range(0, instance.issueCount())
                                .filter(t -> leaders(t).contains(outcome.choice(t)))
                                .count()));
        each(
                "differs from this outcome on [1-6] \\w+, by (.*?)\\.",
                said -> assertThat(changed(said.group(1))).isEqualTo(obvious));
        each(
                "With the obvious choice, (p\\d+) would get " + NUMBER + UNITS + " of a possible " + NUMBER
                        + "\\. With this outcome, p\\d+ gets " + NUMBER,
                said -> {
                    int i = instance.playerIndex(said.group(1));
                    assertThat(List.of(said.group(2), said.group(3), said.group(4)))
                            .containsExactly(number(obvious, i), Words.number(bests.get(i)), number(outcome, i));
                });
        each(
                "Of those who gain by this outcome, (p\\d+) would have been worst off",
                said -> assertThat(players().filter(i -> outcome.utility(i).compareTo(obvious.utility(i)) > 0))
                        .contains(instance.playerIndex(said.group(1)))
                        .allMatch(i ->
                                part(obvious, i).compareTo(part(obvious, instance.playerIndex(said.group(1)))) >= 0));
        each(
                "In all, this outcome is (better for .*? worse for .*?)\\.(?!\\d)",
                said -> assertEffect(said.group(1), obvious, outcome));
        checkTotals(obvious);
    }

    private void checkTotals(Outcome obvious) {
        each("total of [a-z ]+ is " + NUMBER + " with this outcome, and would be " + NUMBER, said -> {
            assertThat(text).doesNotContain("different scales", "What is funded");
            assertNear(
                    said.group(1),
                    Brute.objective("utilitarian", instance).apply(outcome).get(0));
            assertNear(
                    said.group(2),
                    Brute.objective("utilitarian", instance).apply(obvious).get(0));
        });
        each(
                "average is (\\d+)% of their best with this outcome, and (\\d+)%",
                said -> {
                    assertMean(said.group(1), outcome);
                    assertMean(said.group(2), obvious);
                });
        each(
                "leaves (\\w+)[a-z ]*? with nothing, and the obvious choice leaves (\\w+)",
                said -> assertThat(Stream.of(said.group(1), said.group(2))
                                .map(count -> Long.valueOf(count.replace("nobody", "0"))))
                        .containsExactly(withNothing(outcome), withNothing(obvious)));
        each(
                "This outcome is (better|worse) for (\\d+) \\w+\\. On average they get (\\d+)% of their best, and would have got (\\d+)%",
                said -> {
                    int sign = said.group(1).equals("better") ? 1 : -1;
                    List<Integer> moved = players()
                            .filter(i -> Brute.utility(outcome, i).compareTo(Brute.utility(obvious, i)) == sign)
                            .boxed()
                            .toList();
                    assertThat(moved).hasSize(Integer.parseInt(said.group(2)));
                    assertMean(said.group(3), outcome, moved.stream().mapToInt(i -> i));
                    assertMean(said.group(4), obvious, moved.stream().mapToInt(i -> i));
                });
        each(
                "the highest (?:score )?that (p\\d+) gave is " + NUMBER,
                said -> assertThat(said.group(2))
                        .isEqualTo(Words.number(Brute.step(instance, instance.playerIndex(said.group(1))))));
        each(
                "It spends " + NUMBER + ", where this outcome spends " + NUMBER,
                said -> assertThat(List.of(said.group(1), said.group(2)))
                        .containsExactly(Words.cents(spent(obvious)), Words.cents(spent(outcome))));
    }

    private void checkExceptions() {
        String lead = "(\\w+): \"?(\\w+)\"? (?:had|gave it) more [a-z ]+ than \"?\\w+\"? (?:did )?\\(" + NUMBER
                + " against " + NUMBER + "\\)\\. ";
        Function<MatchResult, Outcome> otherwise = said -> outcome.with(said.group(1), said.group(2));
        each(lead, said -> {
            int t = instance.issueIndex(said.group(1));
            assertThat(leaders(t))
                    .contains(instance.alternativeIndex(t, said.group(2)))
                    .doesNotContain(outcome.choice(t));
            assertNear(said.group(3), total(t, leaders(t).get(0)));
            assertNear(said.group(4), total(t, outcome.choice(t)));
        });
        each(
                lead + "Nobody gains",
                said -> assertThat(players())
                        .noneMatch(
                                i -> Brute.utility(outcome, i).compareTo(Brute.utility(otherwise.apply(said), i)) > 0));
        each(
                lead + "But [^,]*, (p[^.]*?) would be left with no",
                said -> assertThat(named(said.group(5)))
                        .containsExactlyInAnyOrderElementsOf(players()
                                .filter(i -> outcome.utility(i).signum() > 0
                                        && otherwise.apply(said).utility(i).signum() == 0)
                                .boxed()
                                .toList()));
        each(
                lead + "But [^,]*, (?:[^.]* worse off\\. The hardest hit, )?(p\\d+),? would fall from " + NUMBER + UNITS
                        + " to " + NUMBER,
                said -> {
                    int i = instance.playerIndex(said.group(5));
                    Function<Integer, BigFraction> kept =
                            j -> Brute.utility(otherwise.apply(said), j).divide(Brute.utility(outcome, j));
                    assertThat(List.of(said.group(6), said.group(7)))
                            .containsExactly(number(outcome, i), number(otherwise.apply(said), i));
                    assertThat(players().filter(j -> outcome.utility(j).signum() > 0))
                            .allMatch(j -> kept.apply(j).compareTo(kept.apply(i)) >= 0);
                });
        each("(t\\d+) (a\\d) (?:" + NUMBER + " of [\\d,.]+ )?\"(a\\d)\"(?: and \"a\\d\")? had (more|as many)", said -> {
            int t = instance.issueIndex(said.group(1));
            assertThat(leaders(t)).contains(instance.alternativeIndex(t, said.group(4)));
            assertThat(leaders(t).contains(outcome.choice(t)))
                    .isEqualTo(said.group(5).equals("as many"));
        });
    }

    private void checkFigures() {
        // Longer numbers make the table wrap.
        if (players()
                .anyMatch(i ->
                        (Words.number(bests.get(i)) + number(outcome, i) + Words.number(instance.weight(i))).length()
                                > 30)) {
            return;
        }
        each("(p\\d+) (?:" + NUMBER + " )?" + NUMBER + " " + NUMBER + " \\((<?\\d+%)\\)", said -> {
            int i = instance.playerIndex(said.group(1));
            assertThat(List.of(said.group(3), said.group(4), said.group(5)))
                    .containsExactly(Words.number(bests.get(i)), number(outcome, i), percent(outcome, i));
        });
        each(
                "funds (\\d+) of the \\d+ projects?\\. It spends " + NUMBER,
                said -> assertThat(List.of(said.group(1), said.group(2)))
                        .containsExactly(
                                String.valueOf(Collections.frequency(
                                        outcome.decisions().values(), "fund")),
                                Words.cents(spent(outcome))));
        each("(t\\d+) (a\\d) (\\d+) of (\\d+) ", said -> {
            int t = instance.issueIndex(said.group(1));
            assertNear(said.group(3), total(t, outcome.choice(t)));
            assertNear(
                    said.group(4),
                    Brute.sum(
                            IntStream.range(0, instance.alternatives(t).size()).mapToObj(a -> total(t, a))));
        });
        each("(g\\d+) \\(" + NUMBER + "\\)", said -> {
            int good = instance.issueIndex(said.group(1));
            assertThat(said.group(2))
                    .isEqualTo(Words.number(instance.utility(outcome.choice(good), good, outcome.choice(good))));
        });
        each(
                "which leaves " + NUMBER + " unspent",
                said -> assertThat(said.group(1))
                        .isEqualTo(Words.cents(instance.budget()
                                .orElseThrow()
                                .atMost()
                                .orElseThrow()
                                .subtract(spent(outcome)))));
    }
}
