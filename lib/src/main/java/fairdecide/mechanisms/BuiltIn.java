package fairdecide.mechanisms;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.problem.FeasibleSet;

/** A mechanism with a name, which builds its own {@link Result}. */
abstract class BuiltIn implements Mechanism {
    private final String name;

    BuiltIn(String name) {
        this.name = name;
    }

    /** Chooses from the feasible set. What players are owed comes from its whole instance. */
    abstract Result run(FeasibleSet feasible, Deadline clock);

    /** The outcomes that are as good as the chosen one: unless the rule has an objective, to each player. */
    Ties ties(TieSearch search, Outcome chosen) {
        return search.sameUtilities();
    }

    @Override
    public final Ties ties(Outcome chosen, int limit, Budget budget) {
        return ties(new TieSearch(chosen, limit, budget), chosen);
    }

    @Override
    public final Result decide(Instance instance, Budget budget) {
        if (!appliesTo(instance)) {
            throw new InputException(
                    name + " divides private goods, and this is a public decision. Try mnw or leximin.");
        }
        FeasibleSet all = FeasibleSet.all(instance);
        return run(all, budget.start()).withTakers(all);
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
