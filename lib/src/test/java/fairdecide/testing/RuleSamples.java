package fairdecide.testing;

import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Outcomes;
import fairdecide.model.Seeds;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/** Seeded weights and constraints for small instances. */
public final class RuleSamples {
    private RuleSamples() {}

    /** With weights, with constraints, or with both; or an election. */
    public static Instance any(long seed) {
        Random random = Seeds.random(seed, 6);
        Instance instance = random.nextInt(4) == 0 ? election(seed) : Samples.any(seed);
        while (Outcomes.count(instance) > 300) {
            instance = instance.withoutIssue(instance.issues().get(0));
        }
        int kind = random.nextInt(3);
        instance = kind == 0 ? instance : weighted(instance, random);
        return kind == 1
                ? instance
                : instance.isGoods() && random.nextBoolean()
                        ? counted(instance, random)
                        : constrained(instance, random);
    }

    /** Small whole weights, fractions, billions, and weights that doubles cannot add up. */
    public static Instance weighted(Instance instance, Random random) {
        int kind = random.nextInt(6);
        Map<String, BigFraction> weights = new HashMap<>();
        for (String player : instance.players()) {
            weights.put(
                    player,
                    switch (kind) {
                        case 0, 1 -> BigFraction.of(1 + random.nextInt(4));
                        case 2 -> BigFraction.of(1 + random.nextInt(9), 1 + random.nextInt(7));
                        case 3 -> BigFraction.of(1_000_000_000L * (1 + random.nextInt(2)) + random.nextInt(2));
                        case 4 ->
                            BigFraction.of(10)
                                    .pow(20)
                                    .multiply(1 + random.nextInt(2))
                                    .add(random.nextInt(2));
                        default -> BigFraction.of(10).pow(9 * random.nextInt(3) - 9);
                    });
        }
        return instance.withWeights(weights);
    }

    /** The bounds are at or beside the sums of some outcome, where a rounding error would turn them. */
    public static Instance constrained(Instance instance, Random random) {
        Outcome some = Samples.outcome(instance, random.nextLong());
        Instance bounded = instance;
        for (int k = random.nextInt(3); k >= 0; k--) {
            int kind = random.nextInt(5);
            double density = kind == 0 ? 0.25 : random.nextDouble();
            Constraint rule = Constraint.named("rule " + k);
            BigFraction sum = BigFraction.ZERO;
            for (int t = 0; t < instance.issueCount(); t++) {
                for (int a = 0; a < instance.alternatives(t).size(); a++) {
                    BigFraction amount = random.nextDouble() < density ? amount(random, kind) : BigFraction.ZERO;
                    rule = rule.term(
                            instance.issues().get(t), instance.alternatives(t).get(a), amount);
                    sum = some.choice(t) == a ? sum.add(amount) : sum;
                }
            }
            int sides = random.nextInt(5);
            rule = sides < 3 ? rule.atMost(sum.add(random.nextInt(8) == 0 ? -1 : random.nextInt(2))) : rule;
            bounded = bounded.with(
                    sides > 1 ? rule.atLeast(sum.subtract(random.nextInt(8) == 0 ? -1 : random.nextInt(2))) : rule);
        }
        return bounded;
    }

    /** Limits on how many goods each holds, which are about as tight as can be met. */
    public static Instance counted(Instance goods, Random random) {
        int each = goods.issueCount() / goods.playerCount();
        Instance capped = goods.withAtMost(
                each + 1, random.nextInt(3) == 0 ? goods.players().get(0) : "*");
        capped = random.nextBoolean()
                ? capped.withAtMost(random.nextInt(each + 1), goods.players().get(0))
                : capped;
        return random.nextInt(3) == 0 ? capped.withAtLeast(each, "*") : capped;
    }

    private static BigFraction amount(Random random, int kind) {
        return switch (kind) {
            case 0 -> BigFraction.ONE;
            case 1 -> BigFraction.of(random.nextInt(9));
            case 2 -> BigFraction.of(random.nextInt(9) - 4, 1 + random.nextInt(3));
            case 3 -> BigFraction.of(1_000_000_000L + random.nextInt(3));
            default ->
                BigFraction.of(10).pow(25).multiply(random.nextInt(3) - 1).add(random.nextInt(3));
        };
    }

    /** Few costs and few voters, so that prices tie and purses run out together. */
    public static Instance election(long seed) {
        Random random = Seeds.random(seed, 7);
        InstanceBuilder builder = Instance.builder();
        int voters = 1 + random.nextInt(12);
        int worth = random.nextInt(3);
        int scale = new int[] {1, 1, 7, 30}[random.nextInt(4)];
        int total = 0;
        for (String project : Names.numbered("t", 1 + random.nextInt(8))) {
            int cost = random.nextInt(12) == 0 ? 0 : scale * (1 + random.nextInt(4)) + random.nextInt(scale);
            total += cost;
            builder.issue(project, "fund", "skip").cost(project, "fund", BigFraction.of(cost, seed % 5 == 0 ? 2 : 1));
            for (String voter : Names.numbered("p", voters)) {
                Number value = worth == 0 ? cost : worth == 1 ? (Number) 1 : BigFraction.of(1 + random.nextInt(4), 2);
                builder.utility(voter, project, "fund", random.nextInt(3) == 0 ? value : 0);
            }
        }
        return builder.budget(random.nextInt(total + 1)).build();
    }
}
