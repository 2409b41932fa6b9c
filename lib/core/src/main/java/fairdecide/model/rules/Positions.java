package fairdecide.model.rules;

import fairdecide.model.Instance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks up many names of an instance, without a pass over its lists for each. */
public final class Positions {
    private final Instance instance;
    private final Map<String, Integer> issues;
    private @Nullable Map<String, Integer> players;
    /** By issue; goods share one. */
    private final Map<Integer, Map<String, Integer>> alternatives = new HashMap<>();

    public Positions(Instance instance) {
        this.instance = instance;
        issues = of(instance.issues());
    }

    private static Map<String, Integer> of(List<String> names) {
        Map<String, Integer> positions = new HashMap<>();
        names.forEach(name -> positions.put(name, positions.size()));
        return positions;
    }

    public int player(String name) {
        if (players == null) {
            players = of(instance.players());
        }
        Integer exact = players.get(name);
        return exact != null ? exact : instance.playerIndex(name);
    }

    public int issue(String name) {
        Integer exact = issues.get(name);
        return exact != null ? exact : instance.issueIndex(name);
    }

    public int alternative(int issue, String name) {
        Integer exact = alternativesOf(issue).get(name);
        return exact != null ? exact : instance.alternativeIndex(issue, name);
    }

    /** Whether the instance has both names, spelt exactly so. */
    public boolean has(String issue, String alternative) {
        Integer t = issues.get(issue);
        return t != null && alternativesOf(t).containsKey(alternative);
    }

    private Map<String, Integer> alternativesOf(int issue) {
        return alternatives.computeIfAbsent(instance.isGoods() ? 0 : issue, t -> of(instance.alternatives(t)));
    }
}
