package fairdecide.mechanisms;

import fairdecide.axioms.Requirement;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Ties;
import fairdecide.search.problem.FeasibleSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The built-in mechanisms. Commands, comparisons and experiments take them from here. */
public final class Mechanisms {
    private static final List<Mechanism> ALL = all(List.of(), false);

    private Mechanisms() {}

    private static List<Mechanism> all(List<String> order, boolean tracing) {
        return List.of(
                new MaxNashWelfare(),
                Leximin.byRoundRobinShare(),
                new RoundRobin(order),
                new Utilitarian(),
                Leximin.byProportionalShare(),
                Leximin.unscaled(),
                new RoundRobinPo(order),
                new PpsPo(tracing),
                new Prop1Po(tracing),
                new HarmonicWelfare(),
                new EqualShares());
    }

    public static List<Mechanism> all() {
        return ALL;
    }

    public static List<Mechanism> applyingTo(Instance instance) {
        return ALL.stream().filter(mechanism -> mechanism.appliesTo(instance)).toList();
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Mechanism mechanism : ALL) {
            names.add(mechanism.name());
        }
        return Collections.unmodifiableList(names);
    }

    public static Mechanism named(String name) {
        return ALL.get(position(name));
    }

    /**
     * A mechanism with its options.
     *
     * @param order for a mechanism that takes an order, the players who go first; the others follow in input order
     * @param tracing for a mechanism that can record its steps, whether it should
     */
    public static Mechanism named(String name, List<String> order, boolean tracing) {
        return all(order, tracing).get(position(name));
    }

    /** Whether a mechanism declares a trait. One made by {@link #custom} declares none. Not promised to users. */
    public static boolean has(Mechanism mechanism, Trait trait) {
        return mechanism instanceof BuiltIn rule && rule.traits.contains(trait);
    }

    /** How a built-in mechanism works, in plain words. Not promised to users. */
    public static Optional<String> description(Mechanism mechanism) {
        return unnamed(mechanism) instanceof BuiltIn rule ? Optional.of(rule.description()) : Optional.empty();
    }

    private static int position(String name) {
        return Names.indexOf("mechanism", Names.fold(name).equals("pav") ? "harmonic" : name, names());
    }

    /** A rule of your own under a name, for tables and plots. */
    public static Mechanism custom(String name, Mechanism rule) {
        return new Named(name, rule);
    }

    /** The rule behind any names that were given to it. */
    static Mechanism unnamed(Mechanism mechanism) {
        return mechanism instanceof Named named ? unnamed(named.rule()) : mechanism;
    }

    static RoundRobin roundRobin() {
        return new RoundRobin(List.of());
    }

    private record Named(String name, Mechanism rule) implements Mechanism {
        @Override
        public Outcome choose(Instance instance) {
            return rule.choose(instance);
        }

        @Override
        public Result decide(Instance instance, Budget budget) {
            return rule.decide(instance, budget).as(this, FeasibleSet.all(instance));
        }

        @Override
        public boolean appliesTo(Instance instance) {
            return rule.appliesTo(instance);
        }

        @Override
        public List<Requirement> guarantees(Instance instance) {
            return rule.guarantees(instance);
        }

        @Override
        public Ties ties(Outcome chosen, int limit, Budget budget) {
            return rule.ties(chosen, limit, budget);
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
