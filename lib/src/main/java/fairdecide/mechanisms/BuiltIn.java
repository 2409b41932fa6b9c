package fairdecide.mechanisms;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;

/** A mechanism with a name, which builds its own {@link Result}. */
abstract class BuiltIn implements Mechanism {
    private final String name;

    BuiltIn(String name) {
        this.name = name;
    }

    abstract Result run(Instance instance, Budget budget);

    @Override
    public final Result decide(Instance instance, Budget budget) {
        if (!appliesTo(instance)) {
            throw new InputException(
                    name + " divides private goods, and this is a public decision. Try mnw or leximin.");
        }
        return run(instance, budget);
    }

    @Override
    public final Outcome choose(Instance instance) {
        return decide(instance).outcome();
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String toString() {
        return name;
    }
}
