package fairdecide.experiment;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One row of an experiment's results: one mechanism on one instance, as the cells of {@code results.csv}. */
public final class Trial {
    private static final List<String> LEADING =
            List.of("generator", "players", "issues", "alternatives", "seed", "run", "mechanism", "status");
    /** Stored results keep these first; axioms added since follow them. */
    private static final List<Axiom> FIRST_AXIOMS =
            List.of(Axioms.PROP, Axioms.PROP1, Axioms.RRS, Axioms.PPS, Axioms.PO);

    static final List<Axiom> AXIOMS = Stream.concat(FIRST_AXIOMS.stream(), Axioms.all().stream())
            .distinct()
            .toList();
    public static final List<String> COLUMNS = Stream.of(
                    LEADING.stream(), AXIOMS.stream().map(Axiom::name), Stream.of("welfare", "seconds"))
            .flatMap(names -> names)
            .toList();
    static final String SKIPPED = "skipped";
    /** Rounding down keeps a ratio on its side of 1, and 15 digits keep it there as a double. */
    private static final MathContext DIGITS = new MathContext(15, RoundingMode.FLOOR);

    private final List<String> cells;

    /** From the cells of a row, in the order of {@link #COLUMNS}. */
    public Trial(List<String> cells) {
        this.cells = List.copyOf(cells);
    }

    /** All the mechanisms on one instance. */
    static List<Trial> run(Family family, long seed, int run, List<Mechanism> mechanisms, Budget budget) {
        Instance instance = family.generate(seed, run);
        int alternatives = IntStream.range(0, instance.issueCount())
                .map(t -> instance.alternatives(t).size())
                .max()
                .orElseThrow();
        Outcome majority = Mechanisms.named("utilitarian").choose(instance);
        BigFraction best = majority.roundedWelfare();
        // Without time, maximin shares get a fixed number of steps, so that rows do not depend on the machine.
        Verdict maximin = Axioms.MMS.check(majority, Budget.ofSeconds(0));
        List<Number> numbers = List.of(instance.playerCount(), instance.issueCount(), alternatives, seed, run);
        List<Trial> trials = new ArrayList<>();
        for (Mechanism mechanism : mechanisms) {
            List<String> cells = new ArrayList<>(List.of(label(family.name())));
            numbers.forEach(number -> cells.add(number.toString()));
            cells.add(label(mechanism.name()));
            if (mechanism.appliesTo(instance)) {
                Result result = mechanism.decide(instance, budget);
                cells.add(result.status());
                AXIOMS.forEach(axiom ->
                        cells.add(axiom.appliesTo(instance) ? cell(verdict(axiom, result, maximin, budget)) : ""));
                BigFraction welfare = result.outcome().roundedWelfare();
                cells.add(best.signum() == 0 ? "1" : decimal(Ratio.of(welfare, best)));
                cells.add(BigDecimal.valueOf(Math.round(result.seconds() * 1e6), 6)
                        .toPlainString());
            } else {
                cells.add(SKIPPED);
                cells.addAll(Collections.nCopies(COLUMNS.size() - cells.size(), ""));
            }
            trials.add(new Trial(cells));
        }
        return trials;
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

    private static String cell(Verdict verdict) {
        return verdict.axiom().hasRatio()
                ? verdict.ratio().map(Trial::decimal).orElse("unknown")
                : verdict.status().toString();
    }

    private static String decimal(Ratio ratio) {
        if (ratio.isInfinite()) {
            return "inf";
        }
        BigFraction value = ratio.fraction();
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }

    public List<String> cells() {
        return cells;
    }

    public String cell(String column) {
        return cells.get(Names.indexOf("column", column, COLUMNS));
    }

    /** A numeric cell; NaN if it is blank or unknown. */
    public double number(String column) {
        String text = cell(column);
        return text.equals("inf")
                ? Double.POSITIVE_INFINITY
                : text.isEmpty() || text.equals("unknown") ? Double.NaN : Double.parseDouble(text);
    }

    @Override
    public String toString() {
        return String.join(",", cells);
    }
}
