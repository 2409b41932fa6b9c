package fairdecide.experiment;

import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import java.util.Random;
import java.util.function.Function;

/** A source of instances for an {@link Experiment}. */
public interface Family {
    /** The name in the results. */
    String name();

    /** The same seed and run must give the same instance. */
    Instance generate(long seed, int run);

    /** Tells this family from any other when an experiment is resumed. */
    default String definition() {
        return name();
    }

    /** A family of your own, drawn from the given source of randomness. */
    static Family of(String name, Function<Random, Instance> draw) {
        return new Family() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Instance generate(long seed, int run) {
                return draw.apply(Seeds.random(seed, run));
            }

            @Override
            public String toString() {
                return name;
            }
        };
    }
}
