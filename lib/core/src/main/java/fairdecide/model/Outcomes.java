package fairdecide.model;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Enumeration, for tiny instances. Not promised to users. */
public final class Outcomes {
    private Outcomes() {}

    /** How many outcomes there are, roughly once that is large. */
    public static double count(Instance instance) {
        return IntStream.range(0, instance.issueCount())
                .mapToDouble(t -> instance.alternatives(t).size())
                .reduce(1, (a, b) -> a * b);
    }

    public static Stream<Outcome> all(Instance instance) {
        return IntStream.range(0, Math.toIntExact((long) count(instance))).mapToObj(number -> {
            int[] choices = new int[instance.issueCount()];
            int rest = number;
            for (int t = 0; t < choices.length; t++) {
                choices[t] = rest % instance.alternatives(t).size();
                rest /= instance.alternatives(t).size();
            }
            return Outcome.of(instance, choices);
        });
    }
}
