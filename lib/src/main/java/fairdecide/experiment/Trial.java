package fairdecide.experiment;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.results.Cells;
import fairdecide.experiment.results.Columns;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import fairdecide.search.NoOutcomeException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One row of an experiment's results: one mechanism on one instance, as the cells of {@code results.csv}. */
public final class Trial {
    /** The columns of an experiment without axioms or measures of the user's own, which follow these. */
    public static final List<String> COLUMNS = Columns.STANDARD.names();

    static final String SKIPPED = "skipped";

    private final Columns columns;
    private final List<String> cells;

    /** From the cells of a row, in the order of {@link #COLUMNS}. */
    public Trial(List<String> cells) {
        this(Columns.STANDARD, cells);
    }

    Trial(Columns columns, List<String> cells) {
        this.columns = columns;
        this.cells = List.copyOf(cells);
    }

    /** All the mechanisms on one instance. */
    static List<Trial> run(
            Family family, long seed, int run, List<Mechanism> mechanisms, Columns columns, Budget budget) {
        Instance instance = family.generate(seed, run);
        int alternatives = IntStream.range(0, instance.issueCount())
                .map(t -> instance.alternatives(t).size())
                .max()
                .orElseThrow();
        Optional<Outcome> majority =
                decided(Mechanisms.named("utilitarian"), instance, budget).map(Result::outcome);
        BigFraction best = majority.map(Outcome::roundedWelfare).orElse(BigFraction.ZERO);
        // Without time, maximin shares get a fixed number of steps, so that rows do not depend on the machine.
        Verdict maximin = majority.filter(outcome -> Axioms.MMS.appliesTo(instance))
                .map(outcome -> Axioms.MMS.check(outcome, Budget.ofSeconds(0)))
                .orElse(Verdict.unknown(Axioms.MMS));
        List<Number> numbers = List.of(instance.playerCount(), instance.issueCount(), alternatives, seed, run);
        List<Trial> trials = new ArrayList<>();
        for (Mechanism mechanism : mechanisms) {
            List<String> cells = new ArrayList<>(List.of(label(family.name())));
            numbers.forEach(number -> cells.add(number.toString()));
            cells.add(label(mechanism.name()));
            Optional<Result> decided = majority.flatMap(feasible -> decided(mechanism, instance, budget));
            if (decided.isPresent()) {
                Result result = decided.get();
                cells.add(result.status());
                Consumer<Axiom> check = axiom -> cells.add(
                        axiom.appliesTo(instance) ? Cells.of(axiom, verdict(axiom, result, maximin, budget)) : "");
                Columns.FIRST_AXIOMS.forEach(check);
                BigFraction welfare = result.outcome().roundedWelfare();
                cells.add(best.signum() == 0 ? "1" : Cells.of(Ratio.of(welfare, best)));
                cells.add(BigDecimal.valueOf(Math.round(result.seconds() * 1e6), 6)
                        .toPlainString());
                columns.lastAxioms().forEach(check);
                columns.ownAxioms().forEach(check);
                columns.ownMeasures()
                        .forEach(measure ->
                                cells.add(measure.of(result).map(Cells::of).orElse("")));

            } else {
                cells.add(SKIPPED);
                cells.addAll(Collections.nCopies(columns.names().size() - cells.size(), ""));
            }
            trials.add(new Trial(columns, cells));
        }
        return trials;
    }

    /** Empty if the mechanism does not apply, or has no outcome that meets the constraints. */
    private static Optional<Result> decided(Mechanism mechanism, Instance instance, Budget budget) {
        try {
            return mechanism.appliesTo(instance) ? Optional.of(mechanism.decide(instance, budget)) : Optional.empty();
        } catch (NoOutcomeException none) {
            return Optional.empty();
        }
    }

    /** A row is one line, which is what lets a torn one be found. */
    static String label(String name) {
        return name.replace('\n', ' ').replace('\r', ' ');
    }

    private static Verdict verdict(Axiom axiom, Result result, Verdict maximin, Budget budget) {
        if (axiom.equals(Axioms.MMS)) {
            return Verdict.ofStandings(axiom, maximin.standingsIn(result.outcome(), budget));
        }
        return axiom.equals(Axioms.PO) && result.isProvedParetoOptimal()
                ? Verdict.of(axiom, null)
                : axiom.check(result.outcome(), budget);
    }

    /** The same row with some of its columns. */
    Trial in(Columns fewer) {
        return new Trial(fewer, fewer.names().stream().map(this::cell).toList());
    }

    public List<String> cells() {
        return cells;
    }

    public String cell(String column) {
        return cells.get(Names.indexOf("column", column, columns.names()));
    }

    /** A numeric cell; NaN if it is blank or unknown. */
    public double number(String column) {
        return Cells.number(cell(column));
    }

    @Override
    public String toString() {
        return String.join(",", cells);
    }
}
