package fairdecide.search.problem;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.axioms.Requirement;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.matching.Turns;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Pins and bans restrict outcomes, and change nothing that anyone is owed. */
class FeasibleSetProperties {
    private static final List<String> RULES =
            List.of("mnw", "leximin", "leximin-prop", "leximin-raw", "utilitarian", "round-robin", "round-robin-po");

    private static FeasibleSet idle(Outcome chosen, Random random) {
        Instance instance = chosen.instance();
        int t = random.nextInt(instance.issueCount());
        int a = random.nextInt(instance.alternatives(t).size());
        return FeasibleSet.all(instance)
                .restricted(instance.issues().get(t), instance.alternatives(t).get(a), a == chosen.choice(t));
    }

    /** A what-if keeps an outcome that is still allowed, so this asks the searches themselves. */
    @Property(seed = "2", tries = 400)
    void anIdleRestrictionKeepsTheOptimumAndTheTurns(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        Random random = Seeds.random(seed);
        Outcome turns = Brute.roundRobin(instance);
        int[] open = new int[instance.issueCount()];
        Arrays.fill(open, Turns.OPEN);
        assertThat(Turns.take(
                        idle(turns, random),
                        IntStream.range(0, instance.playerCount()).toArray(),
                        open))
                .isEqualTo(turns);

        List<Outcome> optima = Brute.optima("leximin", instance);
        FeasibleSet feasible = idle(optima.get(0), random);
        Result unproved = Mechanisms.named("leximin").decide(instance, Budgets.ofLooks(0, Budgets.withoutHeuristics()));
        assertThat(unproved.within(feasible, Budget.standard()).outcome()).isIn(optima);
    }

    @Property(seed = "3", tries = 300)
    void everyRuleKeepsToPinsAndBans(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        FeasibleSet feasible = Samples.restricted(instance, Seeds.random(seed));
        List<Outcome> among =
                Brute.outcomes(instance).stream().filter(feasible::contains).toList();
        Mechanism own = Mechanisms.custom(
                "last", seen -> Outcome.choosing(seen, t -> seen.alternatives(t).size() - 1));
        for (Mechanism mechanism : Stream.concat(RULES.stream().map(Mechanisms::named), Stream.of(own))
                .toList()) {
            Result result = mechanism.decide(instance).within(feasible, Budget.standard());
            assertThat(result.outcome())
                    .isIn(mechanism.name().equals("utilitarian") ? Brute.optima("utilitarian", among) : among);
            assertThat(among.containsAll(result.ties(3, Budget.standard()).outcomes()))
                    .isTrue();
            assertThat(result.guarantees()).isEmpty();
            boolean dropped = mechanism.name().equals("leximin")
                    && Brute.meeting(Requirement.parse("rrs"), among).isEmpty();
            assertThat(result.notes().toString().contains("dropped those floors"))
                    .isEqualTo(dropped);
        }
    }
}
