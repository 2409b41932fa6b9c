package fairdecide.cli;

import fairdecide.io.Csv;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.InputException;
import fairdecide.report.wording.Words;
import java.util.ArrayList;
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

    @Option(
            names = "--trace",
            completionCandidates = Tracing.class,
            description = "For ${COMPLETION-CANDIDATES}, show each weight change and transfer.")
    boolean trace;

    /** The names, for help texts. */
    public static final class Known implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Mechanisms.names().iterator();
        }
    }

    /** The mechanisms that take {@code --trace}, as one phrase, since picocli would join names without the "and". */
    static final class Tracing implements Iterable<String> {
        static String names() {
            List<String> names = new ArrayList<>();
            for (Mechanism mechanism : Mechanisms.all()) {
                if (Mechanisms.has(mechanism, Trait.TAKES_TRACE)) {
                    names.add(mechanism.name());
                }
            }
            return Words.list(names);
        }

        @Override
        public Iterator<String> iterator() {
            return List.of(names()).iterator();
        }
    }

    public Mechanism mechanism() {
        return mechanism(name, order, trace);
    }

    /** For a command that declares these options itself. Not promised to users. */
    public static Mechanism mechanism(String name, @Nullable String order, boolean trace) {
        Mechanism mechanism = Mechanisms.named(
                name, order == null ? List.of() : Csv.lineReader().apply(order), trace);
        if (order != null && !Mechanisms.has(mechanism, Trait.TAKES_ORDER)) {
            throw new InputException("--order is for the round robins. Add -m round-robin, or leave it out.");
        }
        if (trace && !Mechanisms.has(mechanism, Trait.TAKES_TRACE)) {
            throw new InputException("--trace is for " + Tracing.names() + ". Add -m pps-po, or leave it out.");
        }
        return mechanism;
    }
}
