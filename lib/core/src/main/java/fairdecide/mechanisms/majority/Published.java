package fairdecide.mechanisms.majority;

import fairdecide.mechanisms.Mechanism;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;

/** What an election really decided, in the form of a mechanism, so that it can stand beside others. */
public final class Published implements Mechanism {
    @Override
    public Outcome choose(Instance instance) {
        return instance.published()
                .orElseThrow(() -> new InputException(
                        "There is no published outcome. It is the column \"selected\" of a Pabulib file."));
    }

    @Override
    public boolean appliesTo(Instance instance) {
        return instance.published().isPresent();
    }

    @Override
    public String name() {
        return "published";
    }

    @Override
    public String toString() {
        return name();
    }
}
