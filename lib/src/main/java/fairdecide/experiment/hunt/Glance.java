package fairdecide.experiment.hunt;

import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.tree.Tuning;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** What a built-in mechanism probably chooses. Its search finds the outcome early, and spends the rest on the proof. */
final class Glance {
    /** The search is cut after so many looks at its clock, which unlike seconds are the same on every machine. */
    private static final int TICKS = 30;
    /** What a second worker reads, so that it does nothing: its looks would depend on timing. */
    private static final long LATE = Long.MAX_VALUE / 2;

    private Glance() {}

    static Outcome at(Mechanism mechanism, Instance instance) {
        AtomicLong ticks = new AtomicLong();
        Thread owner = Thread.currentThread();
        Tuning usual = Tuning.STANDARD;
        Tuning counting = new Tuning(
                () -> Thread.currentThread().equals(owner) ? TimeUnit.SECONDS.toNanos(ticks.getAndIncrement()) : LATE,
                usual.heuristics(),
                usual.guide(),
                usual.round(),
                usual.probeWork(),
                usual.maxEnumerated(),
                usual.maxGoodsEach(),
                usual.maxMasterRows(),
                usual.maxEnvyEntries());
        return mechanism
                .decide(instance, Budget.ofSeconds(TICKS).withTuning(counting))
                .outcome();
    }
}
