package fairdecide.cli;

import fairdecide.io.ReadOptions;
import fairdecide.io.formats.RuleOptions;
import fairdecide.io.layout.Mend;
import fairdecide.io.layout.ReadSettings;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give an instance weights and constraints. */
final class ConstraintOptions {
    @Option(
            names = "--weights",
            paramLabel = "PLAYER=N,...",
            description = "How much each counts; a player not named has 1.")
    List<String> weights = new ArrayList<>();

    @Option(
            names = "--budget",
            paramLabel = "AMOUNT",
            description = "The most that the chosen alternatives may cost, by a cost column or a .pb file.")
    @Nullable
    String budget;

    @Option(
            names = "--never",
            paramLabel = "A=x,B=y",
            description = "Not all of these together. Each rule is repeatable.")
    List<String> never = new ArrayList<>();

    @Option(names = "--needs", paramLabel = "A=x,B=y,...", description = "The first only with one of the others.")
    List<String> needs = new ArrayList<>();

    @Option(
            names = "--at-most",
            paramLabel = "K:NAME",
            description = "At most K issues go to the alternative, or player, of this name; * is each.")
    List<String> atMost = new ArrayList<>();

    @Option(names = "--at-least", paramLabel = "K:NAME", description = "The same from below.")
    List<String> atLeast = new ArrayList<>();

    boolean isEmpty() {
        return weights.isEmpty() && rules().isEmpty();
    }

    /** Reading options under which a cost column has its budget. */
    ReadOptions forCosts(ReadOptions options) {
        return budget == null ? options : options.costsWithin(amount(budget));
    }

    ReadOptions addedTo(ReadOptions given) {
        ReadOptions options = forCosts(given);
        for (String list : weights) {
            options = options.weights(list);
        }
        for (ReadSettings.Rule rule : rules()) {
            options = options.rule(rule.option(), rule.edit());
        }
        return options;
    }

    Instance appliedTo(Instance instance) {
        return RuleOptions.constrain(RuleOptions.weigh(instance, weights), rules());
    }

    private List<ReadSettings.Rule> rules() {
        List<ReadSettings.Rule> rules = new ArrayList<>();
        if (budget != null) {
            BigFraction amount = amount(budget);
            rules.add(rule("--budget", budget, instance -> instance.withBudget(amount)));
        }
        never.forEach(text -> rules.add(rule("--never", text, instance -> instance.withNever(text))));
        needs.forEach(text -> rules.add(rule("--needs", text, instance -> instance.withNeeds(text))));
        atMost.forEach(text ->
                rules.add(rule("--at-most", text, instance -> instance.withAtMost(count(text), name(text)))));
        atLeast.forEach(text ->
                rules.add(rule("--at-least", text, instance -> instance.withAtLeast(count(text), name(text)))));
        return rules;
    }

    private static ReadSettings.Rule rule(String option, String text, UnaryOperator<Instance> edit) {
        return new ReadSettings.Rule(Mend.of(option, text), edit);
    }

    static BigFraction amount(String text) {
        if (!Fractions.isNumber(text) || text.matches("[1-9]\\d{0,2}\\.\\d\\d0")) {
            throw new InputException(
                    "The budget " + Names.quoted(text)
                            + " is not a plain number. Write it without thousands separators or a currency sign, as in 50000 or 12.5.");
        }
        return Fractions.parse(text);
    }

    private static int count(String text) {
        if (!text.matches("(?s) *\\d{1,9} *:.+")) {
            throw new InputException("Write a whole number, a colon and a name, as in 3:Ann or 3:*.");
        }
        return Integer.parseInt(text.substring(0, text.indexOf(':')).strip());
    }

    private static String name(String text) {
        return text.substring(text.indexOf(':') + 1).strip();
    }
}
