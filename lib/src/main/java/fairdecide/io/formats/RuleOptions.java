package fairdecide.io.formats;

import fairdecide.io.layout.ReadSettings;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.rules.Mentions;
import fairdecide.model.rules.Pairs;
import fairdecide.model.rules.Weights;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** The options that give weights and constraints to an instance of any format. An error names the option. */
public final class RuleOptions {
    private RuleOptions() {}

    public static Instance weigh(Instance instance, List<String> lists) {
        Map<String, BigFraction> weights = new HashMap<>();
        for (String list : lists) {
            under(
                            "--weights",
                            () -> Pairs.read(
                                    list, "Write PLAYER=WEIGHT, with commas between several.", (mention, weight) -> {
                                        String player = instance.players()
                                                .get(instance.playerIndex(Mentions.player(instance, mention)));
                                        return Map.entry(player, Weights.checked(player, Fractions.parse(weight)));
                                    }))
                    .forEach(named -> {
                        if (weights.put(named.getKey(), named.getValue()) != null) {
                            throw new InputException(
                                    "--weights names " + Names.quoted(named.getKey()) + " twice. Give her one weight.");
                        }
                    });
        }
        return instance.withWeights(weights);
    }

    public static Instance constrain(Instance read, List<ReadSettings.Rule> rules) {
        Instance instance = read;
        for (ReadSettings.Rule rule : rules) {
            Instance before = instance;
            instance = under(rule.option(), () -> rule.edit().apply(before));
        }
        return instance;
    }

    private static <T> T under(String option, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException refusal) {
            throw new InputException(option + ": " + refusal.getMessage(), refusal);
        }
    }
}
