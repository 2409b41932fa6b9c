package fairdecide.io.formats;

import fairdecide.io.grid.JsonCursor;
import fairdecide.io.layout.Reading;
import fairdecide.model.Constraint;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.rules.Positions;
import fairdecide.model.rules.Weights;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** The keys {@code weights} and {@code constraints}. Names are looked up at once, so that an error has their place. */
final class JsonRules {
    private final Instance instance;
    private final Reading reading;
    private final Positions positions;

    JsonRules(Instance instance, Reading reading) {
        this.instance = instance;
        this.reading = reading;
        positions = new Positions(instance);
    }

    /** A list in the players' order, or an object by name. */
    void readWeights(JsonCursor json) throws IOException {
        if (json.isObject()) {
            json.object(name -> reading.weights.put(positions.player(name), Weights.checked(name, json.number())));
        } else if (!json.isNull()) {
            JsonFormat.readList(
                    json,
                    instance.playerCount(),
                    "weights",
                    "player",
                    i -> reading.weights.put(
                            i, Weights.checked(instance.players().get(i), json.number())));
        }
    }

    void readConstraints(JsonCursor json) throws IOException {
        Set<String> names = new HashSet<>();
        if (json.isNull()) {
            return;
        }
        json.array(k -> {
            Constraint constraint = readConstraint(json, "rule " + (k + 1));
            if (!names.add(Names.fold(constraint.name()))) {
                throw new InputException(
                        "the name " + Names.quoted(constraint.name()) + " is used twice. Rename one of the two.");
            }
            reading.constraints.add(constraint);
        });
    }

    private Constraint readConstraint(JsonCursor json, String usualName) throws IOException {
        Map<String, String> names = new HashMap<>();
        Map<String, BigFraction> bounds = new HashMap<>();
        List<Constraint.Term> terms = new ArrayList<>();
        json.object(key -> {
            switch (key) {
                case "name" -> names.put(key, json.name());
                case "atLeast", "atMost" -> bounds.putAll(json.isNull() ? Map.of() : Map.of(key, json.number()));
                case "terms" -> {
                    names.put(key, "");
                    json.array(k -> terms.add(readTerm(json)));
                }
                case "description", "comment", "note", "remarks" -> json.skip();
                default -> throw unknown(key, "name", "atLeast", "atMost", "terms");
            }
        });
        if (bounds.isEmpty() || !names.containsKey("terms")) {
            throw new InputException(
                    "a constraint needs \"terms\", and \"atMost\", \"atLeast\" or both. Add what is missing.");
        }
        return new Constraint(
                names.getOrDefault("name", usualName),
                terms,
                Optional.ofNullable(bounds.get("atLeast")),
                Optional.ofNullable(bounds.get("atMost")));
    }

    private Constraint.Term readTerm(JsonCursor json) throws IOException {
        Map<String, String> names = new HashMap<>();
        BigFraction[] amount = {BigFraction.ONE};
        json.object(key -> {
            switch (key) {
                case "issue", "good" -> names.put("issue", json.name());
                case "alternative", "player" -> names.put("alternative", json.name());
                case "amount" -> amount[0] = json.number();
                default -> throw unknown(key, "issue", "alternative", "amount");
            }
        });
        String issue = names.get("issue");
        String alternative = names.get("alternative");
        if (issue == null || alternative == null) {
            throw new InputException("a term needs \"issue\" and \"alternative\". Add what is missing.");
        }
        int t = positions.issue(issue);
        return reading.term(t, positions.alternative(t, alternative), amount[0]);
    }

    /** To pass over a mistyped key would drop a bound or an amount. */
    private static InputException unknown(String key, String... known) {
        return Names.unknown("key", key, List.of(known));
    }
}
