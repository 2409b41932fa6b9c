package fairdecide.experiment;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.experiment.paper.PaperInstances;
import fairdecide.experiment.results.Columns;
import fairdecide.experiment.results.Measure;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Goods;
import fairdecide.model.Names;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** An experiment's results, added up per mechanism and size. Its memory does not grow with the number of runs. */
public final class Summary {
    private final String title;
    private final List<Mechanism> mechanisms;
    private final Columns columns;
    /** Whether the instances have neither weights nor constraints, under which few guarantees hold. */
    private final BooleanSupplier plain;

    private final List<Axiom> checked;
    private final Map<String, Totals> totals = new HashMap<>();
    private final Map<List<Object>, TreeMap<Integer, Distribution>> bySize = new HashMap<>();
    /** The most players seen, on goods and on public decisions; guarantees are weakest there. */
    private final Map<Boolean, Integer> mostPlayers = new HashMap<>();

    /** One mechanism's runs. */
    public static final class Totals {
        private final Map<String, Distribution> axioms = new HashMap<>();
        private final Map<String, DoubleSummaryStatistics> measures = new HashMap<>();
        private long runs;
        private long unfinished;
        private long skipped;
        private double welfare;
        private double seconds;

        private Totals() {}

        public long runs() {
            return runs;
        }

        /** Searches that ran out of time. Their outcomes are among the runs. */
        public long unfinished() {
            return unfinished;
        }

        /** Instances to which the mechanism does not apply, or in which nothing feasible was found. They are not among the runs. */
        public long skipped() {
            return skipped;
        }

        /** The mean of the sum of utilities over the largest possible. */
        public double meanWelfare() {
            return welfare / (double) runs;
        }

        public double meanSeconds() {
            return seconds / (double) runs;
        }

        public Distribution of(Axiom axiom) {
            return axioms.computeIfAbsent(axiom.name(), fresh -> new Distribution());
        }

        /** The finite values of a measure of your own. */
        public DoubleSummaryStatistics of(String measure) {
            return measures.computeIfAbsent(measure, fresh -> new DoubleSummaryStatistics());
        }

        @Override
        public String toString() {
            return Names.counted(runs, "run") + ", " + unfinished + " unfinished, " + skipped + " skipped";
        }
    }

    Summary(String title, List<Mechanism> mechanisms, Columns columns, BooleanSupplier plain) {
        this.plain = plain;
        this.columns = columns;
        checked = columns.axioms();
        this.title = title;
        this.mechanisms = mechanisms;
    }

    void add(Trial trial) {
        String mechanism = trial.cell("mechanism");
        Totals sums = totals.computeIfAbsent(mechanism, fresh -> new Totals());
        if (trial.cell("status").equals(Trial.SKIPPED)) {
            sums.skipped++;
            return;
        }
        sums.runs++;
        sums.unfinished += trial.cell("status").equals("optimal") ? 0 : 1;
        sums.welfare += trial.number("welfare");
        sums.seconds += trial.number("seconds");
        mostPlayers.merge(!trial.cell("ef").isEmpty(), Integer.valueOf(trial.cell("players")), Math::max);
        for (Measure measure : columns.ownMeasures()) {
            DoubleStream.of(trial.number(measure.name()))
                    .filter(Double::isFinite)
                    .forEach(sums.of(measure.name()));
        }
        for (Axiom axiom : checked) {
            String cell = trial.cell(axiom.name());
            sums.of(axiom).add(cell);
            for (String size : axiom.hasRatio() ? List.of("players", "issues") : List.<String>of()) {
                bySize.computeIfAbsent(List.of(mechanism, axiom.name(), size), fresh -> new TreeMap<>())
                        .computeIfAbsent(Integer.valueOf(trial.cell(size)), fresh -> new Distribution())
                        .add(cell);
            }
        }
    }

    /** What was run, in words. */
    public String title() {
        return title;
    }

    public List<Mechanism> mechanisms() {
        return mechanisms;
    }

    /** Not promised to users. */
    public Columns columns() {
        return columns;
    }

    /** The axioms that applied to some run. */
    public List<Axiom> axioms() {
        return Axioms.joined(Axioms.all(), checked).stream()
                .filter(axiom -> mechanisms.stream()
                        .anyMatch(mechanism -> of(mechanism).of(axiom).runs() > 0))
                .toList();
    }

    public Totals of(Mechanism mechanism) {
        return totals.computeIfAbsent(Trial.label(mechanism.name()), fresh -> new Totals());
    }

    /** An axiom's ratios for each number of {@code players} or of {@code issues}, in ascending order. */
    public Map<Integer, Distribution> bySize(Mechanism mechanism, Axiom axiom, String size) {
        List<String> sizes = List.of("players", "issues");
        List<Object> key =
                List.of(Trial.label(mechanism.name()), axiom.name(), sizes.get(Names.indexOf("size", size, sizes)));
        return Collections.unmodifiableMap(bySize.getOrDefault(key, new TreeMap<>()));
    }

    /** The ratio that the mechanism guarantees on all of these instances, if there is one. */
    public Optional<BigFraction> guarantee(Mechanism mechanism, Axiom axiom) {
        return mostPlayers.entrySet().stream()
                .map(most -> most.getKey()
                        ? Goods.of(new int[most.getValue()][1])
                        : PaperInstances.numbered(most.getValue(), 1, 1, t -> new int[most.getValue()][1]))
                .filter(mechanism::appliesTo)
                .map(like -> mechanism.guarantees(like).stream()
                        .filter(promise -> promise.axiom().equals(axiom))
                        .map(Requirement::ratio)
                        .findFirst()
                        .orElse(BigFraction.ZERO))
                .min(BigFraction::compareTo)
                .filter(ratio -> ratio.signum() > 0 && plain.getAsBoolean());
    }

    @Override
    public String toString() {
        return "summary of " + title;
    }
}
