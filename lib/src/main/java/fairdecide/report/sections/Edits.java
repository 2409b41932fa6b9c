package fairdecide.report.sections;

import fairdecide.mechanisms.Result;
import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import fairdecide.model.UtilityMatrix;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Says in sentences what a what-if changed, by comparing the instances before and after it. */
final class Edits {
    private static final int MOST_LISTED = 8;

    private final Instance before;
    private final Instance after;
    private final Vocabulary words;
    private final Map<String, Integer> playerBefore;
    private final boolean normalized;
    private final Set<String> sentences = new LinkedHashSet<>();

    private Edits(Instance before, Vocabulary words) {
        this.before = before;
        this.words = words;
        after = words.instance;
        normalized = words.isNormalized();
        playerBefore = positions(before.players());
    }

    static Map<String, Integer> positions(List<String> names) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, k -> k));
    }

    /** The words are those of the instance afterwards. The text is empty if nothing was changed. */
    static String between(Instance before, Result result, Vocabulary words) {
        Edits edits = new Edits(before, words);
        edits.compareNames(
                before.players().stream().map(Words::player).toList(),
                edits.after.players().stream().map(Words::player).toList(),
                name -> name);
        edits.compareNames(before.issues(), edits.after.issues(), Words::name);
        edits.compareConstraints();
        edits.compareWeights();
        Map<String, Integer> issueBefore = positions(before.issues());
        for (int t = 0; t < edits.after.issueCount(); t++) {
            Integer earlier = issueBefore.get(edits.after.issues().get(t));
            if (earlier != null) {
                edits.compareAlternatives(earlier, t, result);
            }
        }
        List<String> all = List.copyOf(edits.sentences);
        return String.join(" ", all.subList(0, Math.min(MOST_LISTED, all.size())))
                + (all.size() > MOST_LISTED ? " There are further changes, which are not listed." : "");
    }

    private void compareNames(List<String> earlier, List<String> later, UnaryOperator<String> shown) {
        missing(earlier, later).forEach(name -> sentences.add(shown.apply(name) + " is left out."));
        missing(later, earlier).forEach(name -> sentences.add(shown.apply(name) + " is added."));
    }

    private static Stream<String> missing(List<String> these, List<String> from) {
        Set<String> present = new HashSet<>(from);
        return these.stream().filter(name -> !present.contains(name));
    }

    private void compareConstraints() {
        Function<Instance, Map<String, Constraint>> named = instance -> instance.constraints().stream()
                .collect(Collectors.toMap(
                        Constraint::name, constraint -> constraint, (one, other) -> one, LinkedHashMap::new));
        Map<String, Constraint> earlier = named.apply(before);
        named.apply(after).forEach((name, now) -> {
            Constraint was = earlier.remove(name);
            if (was == null || !was.bounds().equals(now.bounds())) {
                boolean amounts = name.equals(Constraint.BUDGET) && now.atMost().isPresent();
                sentences.add(
                        amounts
                                ? "The budget is " + words.money(now.atMost().get())
                                        + Optional.ofNullable(was)
                                                .flatMap(Constraint::atMost)
                                                .map(most -> " instead of " + words.money(most))
                                                .orElse("")
                                        + "."
                                : "The outcome must now meet " + Conditions.name(name)
                                        + (was == null ? "." : " with a sum of " + now.bounds() + "."));
            }
        });
        earlier.keySet()
                .forEach(name -> sentences.add("The outcome no longer has to keep to " + Conditions.name(name) + "."));
    }

    private void compareWeights() {
        for (int i = 0; i < after.playerCount(); i++) {
            Integer earlier = playerBefore.get(after.players().get(i));
            if (earlier != null && before.weight(earlier).compareTo(after.weight(i)) != 0) {
                sentences.add(Words.player(after, i) + " has the weight "
                        + Words.apart(after.weight(i), " instead of ", before.weight(earlier)) + ".");
            }
        }
    }

    private void compareAlternatives(int earlier, int t, Result result) {
        List<String> names = after.alternatives(t);
        List<Integer> allowed = IntStream.range(0, names.size())
                .filter(a -> result.couldChoose(t, a))
                .boxed()
                .toList();
        boolean narrowed = allowed.size() < names.size()
                || (!after.isGoods()
                        && names.size() < before.alternatives(earlier).size());
        if (narrowed && allowed.size() == 1) {
            sentences.add(words.name(t) + " is settled beforehand, by " + words.decision(t, allowed.get(0)) + ".");
        } else if (narrowed) {
            missing(
                            after.isGoods() ? names : before.alternatives(earlier),
                            allowed.stream().map(names::get).toList())
                    .forEach(name -> sentences.add(Words.name(name) + " is ruled out for " + words.name(t) + "."));
        }
        Map<String, Integer> alternativeBefore = positions(before.alternatives(earlier));
        for (int a = 0; a < names.size() && sentences.size() <= MOST_LISTED; a++) {
            Integer was = alternativeBefore.get(names.get(a));
            if (was != null) {
                compareScores(scores(before, earlier, was), scores(after, t, a), t, a);
            }
        }
    }

    /** The scores above 0 for one alternative, by the name of their player. */
    private static Map<String, BigFraction> scores(Instance instance, int t, int alternative) {
        UtilityMatrix matrix = instance.matrix();
        Map<String, BigFraction> scores = new LinkedHashMap<>();
        matrix.entries(t, alternative)
                .forEach(e -> scores.put(instance.players().get(matrix.player(e)), matrix.utility(e)));
        return scores;
    }

    private void compareScores(
            Map<String, BigFraction> earlier, Map<String, BigFraction> later, int t, int alternative) {
        String what = after.isGoods() || words.funds(t, alternative)
                ? words.name(t)
                : words.name(t, alternative) + " (" + words.name(t) + ")";
        Stream.concat(earlier.keySet().stream(), later.keySet().stream())
                .distinct()
                .forEach(player -> {
                    BigFraction was = earlier.getOrDefault(player, BigFraction.ZERO);
                    BigFraction now = later.getOrDefault(player, BigFraction.ZERO);
                    if (was.compareTo(now) != 0
                            && playerBefore.containsKey(player)
                            && after.players().contains(player)) {
                        // After normalising, one edit moves all of her scores, and none is what she wrote.
                        sentences.add(
                                normalized
                                        ? "The scores of " + Words.player(player) + " are changed."
                                        : Words.player(player) + " gives " + what + " a score of "
                                                + Words.apart(now, " instead of ", was) + ".");
                    }
                });
    }
}
