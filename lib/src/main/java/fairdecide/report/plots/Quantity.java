package fairdecide.report.plots;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.experiment.Distribution;
import fairdecide.experiment.Runs;
import fairdecide.experiment.Summary;
import fairdecide.experiment.Trial;
import fairdecide.mechanisms.Mechanism;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** The number that a plot of an experiment shows for each run. It is either an axiom's ratio or a measure, such as welfare. */
public interface Quantity {
    /** As in "RRS ratio". */
    String name();

    String plural();

    String axisTitle();

    /** The axiom, if these are its ratios. */
    Optional<Axiom> axiom();

    Sample of(Mechanism mechanism);

    /** For each number of {@code players} or of {@code issues}, in ascending order. */
    Map<Integer, Sample> bySize(Mechanism mechanism, String size);

    /** Sentences on the runs that have no finite value. */
    String undrawn();

    /** A count of an axiom's runs, added up over the mechanisms. */
    static long total(Summary summary, Axiom axiom, ToLongFunction<Distribution> count) {
        return summary.mechanisms().stream()
                .mapToLong(mechanism -> count.applyAsLong(summary.of(mechanism).of(axiom)))
                .sum();
    }

    record Ratios(Summary summary, Axiom measured) implements Quantity {
        @Override
        public String name() {
            return Words.label(measured.title(), 40) + " ratio";
        }

        @Override
        public String plural() {
            return name() + "s";
        }

        @Override
        public String axisTitle() {
            return name() + (measured.equals(Axioms.PF1) ? "" : " of the worst-off player");
        }

        @Override
        public Optional<Axiom> axiom() {
            return Optional.of(measured);
        }

        @Override
        public Sample of(Mechanism mechanism) {
            return Sample.of(summary.of(mechanism).of(measured));
        }

        @Override
        public Map<Integer, Sample> bySize(Mechanism mechanism, String size) {
            Map<Integer, Sample> samples = new TreeMap<>();
            summary.bySize(mechanism, measured, size).forEach((count, ratios) -> samples.put(count, Sample.of(ratios)));
            return samples;
        }

        @Override
        public String undrawn() {
            long infinite = total(summary, measured, Distribution::infinite);
            long without = total(summary, measured, runs -> runs.runs() - runs.finite() - runs.infinite());
            return Words.note("Not drawn, as nobody was owed anything", infinite, "infinite ratio")
                    + Words.note("Not drawn, as no ratio was proved", without, "run");
        }
    }

    record Measured(Runs runs, String column) implements Quantity {
        @Override
        public String name() {
            return Words.label(column, 40);
        }

        @Override
        public String plural() {
            return name();
        }

        @Override
        public String axisTitle() {
            return name();
        }

        @Override
        public Optional<Axiom> axiom() {
            return Optional.empty();
        }

        @Override
        public Sample of(Mechanism mechanism) {
            return sample(runs.of(mechanism));
        }

        @Override
        public Map<Integer, Sample> bySize(Mechanism mechanism, String size) {
            return runs.of(mechanism).stream()
                    .collect(Collectors.groupingBy(
                            trial -> Integer.valueOf(trial.cell(size)),
                            TreeMap::new,
                            Collectors.collectingAndThen(Collectors.toList(), this::sample)));
        }

        private Sample sample(List<Trial> trials) {
            return Sample.of(trials.stream().mapToDouble(trial -> trial.number(column)));
        }

        @Override
        public String undrawn() {
            long count = runs.summary().mechanisms().stream()
                    .flatMap(mechanism -> runs.of(mechanism).stream())
                    .filter(trial -> !Double.isFinite(trial.number(column)))
                    .count();
            return Words.note("Not drawn, as the value is infinite or missing", count, "run");
        }
    }
}
