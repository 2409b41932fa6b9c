package fairdecide.cli;

import fairdecide.io.Csv;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.InputException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a mechanism. */
public final class MechanismOptions {
    @Option(
            names = {"-m", "--mechanism"},
            paramLabel = "NAME",
            completionCandidates = Known.class,
            description = "${COMPLETION-CANDIDATES} (default: mnw).")
    String name = "mnw";

    @Option(
            names = "--order",
            paramLabel = "PLAYER,...",
            description = "For round robin, who goes first; the others follow in input order.")
    @Nullable
    String order;

    @Option(names = "--trace", description = "For pps-po and prop1-po, show each weight change and transfer.")
    boolean trace;

    /** The names, for help texts. */
    public static final class Known implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Mechanisms.names().iterator();
        }
    }

    public Mechanism mechanism() {
        Mechanism mechanism = Mechanisms.named(
                name, order == null ? List.of() : Csv.lineReader().apply(order), trace);
        if (order != null && !mechanism.name().startsWith("round-robin")) {
            throw new InputException("--order is for the round robins. Add -m round-robin, or leave it out.");
        }
        if (trace && !List.of("pps-po", "prop1-po").contains(mechanism.name())) {
            throw new InputException("--trace is for pps-po and prop1-po. Add -m pps-po, or leave it out.");
        }
        return mechanism;
    }
}
