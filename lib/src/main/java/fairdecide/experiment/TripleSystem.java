package fairdecide.experiment;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Sets of three vertices each, numbered from 0: an instance of Exact Cover by 3-Sets (X3C) or of Exact Triple-Cover by
 * 3-Sets (X33C), with the reductions of Lemma 12 and Theorem 11 of the paper.
 */
public record TripleSystem(int vertices, List<List<Integer>> sets) {
    public TripleSystem {
        sets = sets.stream().map(List::copyOf).toList();
        for (List<Integer> set : sets) {
            boolean known = set.stream().allMatch(v -> v >= 0 && v < vertices);
            if (!known || set.size() != 3 || Set.copyOf(set).size() != 3) {
                throw new InputException(set + " is not a set of three vertices from 0 to " + (vertices - 1) + ".");
            }
        }
    }

    /** On 3q vertices: every run of three in a row, or only those that miss the last vertex. */
    static TripleSystem sampleX3c(int q, boolean coverable) {
        IntStream starts = IntStream.range(0, 3 * q - (coverable ? 2 : 3));
        return new TripleSystem(
                3 * q, starts.mapToObj(v -> List.of(v, v + 1, v + 2)).toList());
    }

    /** On four vertices: all four triples, or three of them. */
    static TripleSystem sampleX33c(boolean coverable) {
        List<List<Integer>> all = List.of(List.of(0, 1, 2), List.of(0, 1, 3), List.of(0, 2, 3), List.of(1, 2, 3));
        return new TripleSystem(4, all.subList(0, coverable ? 4 : 3));
    }

    /** Whether sets, with repetition, can cover each vertex exactly so many times: 1 for X3C, 3 for X33C. Exponential. */
    public boolean hasExactCover(int times) {
        int[] missing = new int[vertices];
        Arrays.fill(missing, times);
        return covers(missing);
    }

    private boolean covers(int[] missing) {
        List<List<Integer>> usable = sets.stream()
                .filter(set -> set.stream().allMatch(v -> missing[v] > 0))
                .toList();
        Optional<List<List<Integer>>> fewest = IntStream.range(0, vertices)
                .filter(v -> missing[v] > 0)
                .mapToObj(v -> usable.stream().filter(set -> set.contains(v)).toList())
                .min(Comparator.comparingInt(List::size));
        return fewest.isEmpty()
                || fewest.get().stream().anyMatch(set -> {
                    int[] rest = missing.clone();
                    set.forEach(v -> rest[v]--);
                    return covers(rest);
                });
    }

    /** Lemma 12: an X33C instance with a triple cover exactly if this X3C instance has a cover. */
    public TripleSystem toX33c() {
        if (vertices % 3 != 0) {
            throw new InputException("An X3C instance has a multiple of three vertices, not " + vertices + ".");
        }
        List<List<Integer>> all = new ArrayList<>(sets);
        for (int gadget = 0; gadget < 2 * vertices / 3; gadget++) {
            int old = 3 * (gadget / 2);
            int s = vertices + 4 * gadget;
            all.addAll(List.of(
                    List.of(s, s + 1, s + 2),
                    List.of(s + 1, s + 2, s + 3),
                    List.of(s, s + 1, s + 3),
                    List.of(s, s + 2, old),
                    List.of(s + 3, old + 1, old + 2)));
        }
        return new TripleSystem(11 * vertices / 3, all);
    }

    /**
     * Theorem 11: a public decision in which all outcomes with PPS and PO give everyone 1 exactly if this X33C instance
     * has a triple cover. Its epsilon is 1/(4r).
     */
    public Instance toDecision() {
        InstanceBuilder builder = Instance.builder();
        for (String issue : Names.numbered("t", vertices)) {
            for (String player : Names.numbered("p", vertices)) {
                builder.utility(
                        player, issue, "only " + player, BigFraction.ONE.subtract(BigFraction.of(1, 4 * vertices)));
            }
            for (int k = 0; k < sets.size(); k++) {
                for (int vertex : sets.get(k)) {
                    builder.utility("p" + (vertex + 1), issue, "set " + (k + 1), BigFraction.of(1, 3));
                }
            }
        }
        return builder.build();
    }
}
