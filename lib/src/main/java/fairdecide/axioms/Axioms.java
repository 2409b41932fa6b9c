package fairdecide.axioms;

import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.List;

/** The built-in axioms. Audits, reports and experiments take them from here. */
public final class Axioms {
    public static final Axiom PROP = new Proportionality();
    public static final Axiom PROP1 = new ProportionalityUpToOne();
    public static final Axiom RRS = new RoundRobinShare();
    public static final Axiom PPS = new PessimisticShare();
    public static final Axiom MMS = new MaximinShare();
    public static final Axiom PO = new ParetoOptimality();
    public static final Axiom EF = EnvyFreeness.exactly();
    public static final Axiom EF1 = EnvyFreeness.upToOneGood();

    private static final List<Axiom> ALL = List.of(PROP, PROP1, RRS, PPS, MMS, PO, EF, EF1);

    private Axioms() {}

    public static List<Axiom> all() {
        return ALL;
    }

    public static List<Axiom> applyingTo(Instance instance) {
        return ALL.stream().filter(axiom -> axiom.appliesTo(instance)).toList();
    }

    public static Axiom named(String name) {
        return ALL.get(
                Names.indexOf("axiom", name, ALL.stream().map(Axiom::name).toList()));
    }
}
