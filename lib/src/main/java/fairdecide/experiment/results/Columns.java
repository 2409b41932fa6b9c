package fairdecide.experiment.results;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.List;
import java.util.stream.Stream;

/** The columns of an experiment: ours, then the user's axioms, then her measures. Immutable. */
public final class Columns {
    public static final List<String> LEADING =
            List.of("generator", "players", "issues", "alternatives", "seed", "run", "mechanism", "status");
    /** Stored results have these before {@code welfare} and {@code seconds}. */
    public static final List<Axiom> FIRST_AXIOMS =
            List.of(Axioms.PROP, Axioms.PROP1, Axioms.RRS, Axioms.PPS, Axioms.PO, Axioms.MMS, Axioms.EF, Axioms.EF1);

    private static final List<String> OUR_MEASURES = List.of("welfare", "seconds");
    public static final Columns STANDARD = new Columns(List.of(), List.of(), List.of(Axioms.PF1));

    private final List<Axiom> ownAxioms;
    private final List<Measure> ownMeasures;
    private final List<Axiom> lastAxioms;
    private final List<String> names;

    private Columns(List<Axiom> ownAxioms, List<Measure> ownMeasures, List<Axiom> lastAxioms) {
        this.lastAxioms = lastAxioms;
        this.ownAxioms = ownAxioms;
        this.ownMeasures = ownMeasures;
        names = Stream.of(
                        LEADING.stream(),
                        FIRST_AXIOMS.stream().map(Axiom::name),
                        OUR_MEASURES.stream(),
                        lastAxioms.stream().map(Axiom::name),
                        ownAxioms.stream().map(Axiom::name),
                        ownMeasures.stream().map(Measure::name))
                .flatMap(part -> part)
                .toList();
        Names.requireDistinct("column of an experiment", names);
        for (String name : names) {
            // A row must stay one line, and Tablesaw trims its headings.
            if (!name.equals(name.strip()) || name.chars().anyMatch(Character::isISOControl)) {
                throw new InputException(
                        Names.quoted(name) + " cannot name a column. Leave out line breaks, tabs and outer spaces.");
            }
        }
    }

    public Columns withAxioms(List<Axiom> further) {
        List<Axiom> own = Axioms.joined(ownAxioms, further).stream()
                .filter(axiom -> !Axioms.all().contains(axiom))
                .toList();
        return new Columns(own, ownMeasures, lastAxioms);
    }

    /** The columns of folders that were stored without PF1. */
    public Columns withoutPf1() {
        return new Columns(ownAxioms, ownMeasures, List.of());
    }

    /** The last of our columns. */
    public List<Axiom> lastAxioms() {
        return lastAxioms;
    }

    public Columns withMeasure(Measure measure) {
        return new Columns(
                ownAxioms,
                Stream.concat(ownMeasures.stream(), Stream.of(measure)).toList(),
                lastAxioms);
    }

    public List<String> names() {
        return names;
    }

    public List<Axiom> ownAxioms() {
        return ownAxioms;
    }

    public List<Measure> ownMeasures() {
        return ownMeasures;
    }

    public List<Axiom> axioms() {
        return Stream.of(FIRST_AXIOMS, lastAxioms, ownAxioms)
                .flatMap(List::stream)
                .toList();
    }

    public List<String> measures() {
        return Stream.concat(OUR_MEASURES.stream(), ownMeasures.stream().map(Measure::name))
                .toList();
    }

    /** The user's own count by name, since a notebook's cell makes a new one each time that it runs. */
    public boolean has(Axiom axiom) {
        return FIRST_AXIOMS.contains(axiom)
                || lastAxioms.contains(axiom)
                || ownAxioms.stream().map(Axiom::name).anyMatch(axiom.name()::equals);
    }

    @Override
    public String toString() {
        return String.join(", ", names);
    }
}
