package fairdecide.experiment;

import fairdecide.io.Json;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** How often each decision stayed the same when the scores were moved by {@link Noise}. */
public final class Robustness {
    private final Instance original;
    private final Result result;
    private final BigFraction percent;
    private final int wanted;
    private final long seed;
    /** For each issue, in how many draws each alternative was chosen. */
    private final List<Map<Integer, Integer>> wins = new ArrayList<>();

    private int draws;
    private int unchanged;
    private int unproved;

    /**
     * One decision over all draws. Issues and alternatives are given by position.
     *
     * @param survived in how many draws the decision stayed the same
     * @param rival the alternative that replaced it most often, if any did
     */
    public record Survival(int issue, int survived, OptionalInt rival) {
        @Override
        public String toString() {
            return "the issue at position " + issue + " stayed the same in " + Names.counted(survived, "draw");
        }
    }

    Robustness(Instance original, Result result, BigFraction percent, int wanted, long seed) {
        this.original = original;
        this.result = result;
        this.percent = percent;
        this.wanted = wanted;
        this.seed = seed;
        result.instance().issues().forEach(issue -> wins.add(new TreeMap<>()));
    }

    void add(Result drawn) {
        for (int t = 0; t < wins.size(); t++) {
            wins.get(t).merge(drawn.outcome().choice(t), 1, Integer::sum);
        }
        draws++;
        unchanged += Arrays.equals(drawn.outcome().choices(), result.outcome().choices()) ? 1 : 0;
        unproved += drawn.isOptimal() ? 0 : 1;
    }

    /** The instance before any other edits. */
    public Instance original() {
        return original;
    }

    /** The result after those edits, without any noise. */
    public Result result() {
        return result;
    }

    public BigFraction percent() {
        return percent;
    }

    public long seed() {
        return seed;
    }

    /** How many draws were decided. */
    public int draws() {
        return draws;
    }

    /** Whether all the draws that were asked for were decided. */
    public boolean isComplete() {
        return draws == wanted;
    }

    /** In how many draws the whole outcome stayed the same. */
    public int unchanged() {
        return unchanged;
    }

    /** In how many draws time ran out before a proof. Their best outcomes are counted like the others. */
    public int unproved() {
        return unproved;
    }

    /** Each decision, the least robust first. */
    public List<Survival> decisions() {
        return IntStream.range(0, wins.size())
                .mapToObj(this::survival)
                .sorted(Comparator.comparingInt(Survival::survived))
                .toList();
    }

    private Survival survival(int issue) {
        int chosen = result.outcome().choice(issue);
        OptionalInt rival = wins.get(issue).entrySet().stream()
                .filter(win -> win.getKey() != chosen)
                .max(Map.Entry.comparingByValue())
                .stream()
                .mapToInt(Map.Entry::getKey)
                .findFirst();
        return new Survival(issue, wins.get(issue).getOrDefault(chosen, 0), rival);
    }

    /** The object that {@code whatif --noise --json} prints. */
    public Map<String, Object> json() {
        Map<String, Object> object = Json.object("mechanism", result.mechanism().name(), "status", result.status());
        object.putAll(Json.object("noise", percent, "seed", seed, "draws", draws, "complete", isComplete()));
        object.putAll(Json.object(
                "unproved",
                unproved,
                "unchanged",
                unchanged,
                "outcome",
                result.outcome().decisions()));
        object.put("decisions", decisions().stream().map(this::json).toList());
        return object;
    }

    private Map<String, Object> json(Survival decision) {
        Instance instance = result.instance();
        int t = decision.issue();
        Map<String, Object> named = Json.object();
        wins.get(t)
                .forEach((alternative, count) ->
                        named.put(instance.alternatives(t).get(alternative), count));
        return Json.object(
                "issue", instance.issues().get(t),
                "alternative", instance.alternatives(t).get(result.outcome().choice(t)),
                "survived", decision.survived(),
                "wins", named);
    }

    @Override
    public String toString() {
        return "the outcome stayed the same in " + unchanged + " of " + Names.counted(draws, "draw");
    }
}
