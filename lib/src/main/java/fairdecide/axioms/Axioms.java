package fairdecide.axioms;

import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Shares;
import java.util.List;

/** The built-in axioms. Audits, reports and experiments take them from here. */
public final class Axioms {
    public static final Axiom PROP = new ShareAxiom(
            "prop", "Prop", Shares::prop, "Each gets an equal part of what deciding everything alone would bring.");
    public static final Axiom PROP1 = new ProportionalityUpToOne();
    public static final Axiom RRS = new ShareAxiom(
            "rrs", "RRS", Shares::rrs, "Each gets what taking turns would guarantee, even when choosing last.");
    public static final Axiom PPS = new ShareAxiom(
            "pps", "PPS", Shares::pps, "Each gets as much as an equal number of their least valued issues gives.");
    public static final Axiom MMS = new MaximinShare();
    public static final Axiom PO = new ParetoOptimality();
    public static final Axiom EF = EnvyFreeness.exactly();
    public static final Axiom EF1 = EnvyFreeness.upToOneGood();

    private static final List<Axiom> ALL = List.of(PROP, PROP1, RRS, PPS, MMS, PO, EF, EF1);

    /** Those that ask only for an amount of utility, which is the same in every outcome. */
    static final List<Axiom> FLOORS = List.of(PROP, RRS, PPS, MMS);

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
