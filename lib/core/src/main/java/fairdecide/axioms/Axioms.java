package fairdecide.axioms;

import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The built-in axioms. Audits, reports and experiments take them from here. */
public final class Axioms {
    public static final Axiom PROP = new ShareAxiom(
            "prop",
            "Prop",
            (instance, i) -> instance.shares().prop(i),
            "Each gets an equal part of what deciding everything alone would bring.");
    public static final Axiom PROP1 = new ProportionalityUpToOne();
    public static final Axiom RRS = new ShareAxiom(
            "rrs",
            "RRS",
            (instance, i) -> instance.shares().rrs(i),
            "Each gets what taking turns would guarantee, even when choosing last.");
    public static final Axiom PPS = new ShareAxiom(
            "pps",
            "PPS",
            (instance, i) -> instance.shares().pps(i),
            "Each gets as much as an equal number of their least valued issues gives.");
    public static final Axiom MMS = new MaximinShare();
    public static final Axiom PO = new ParetoOptimality();
    public static final Axiom EF = EnvyFreeness.exactly();
    public static final Axiom EF1 = EnvyFreeness.upToOneGood();

    public static final Axiom PF1 = new ProportionalFairness();

    private static final List<Axiom> ALL = List.of(PROP, PROP1, RRS, PPS, MMS, PO, EF, EF1, PF1);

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

    /** An axiom of your own, under which each player is owed the amount that a function of her position gives. */
    public static Axiom share(String name, BiFunction<Instance, Integer, ? extends Number> share) {
        return new ShareAxiom(
                name,
                name,
                (instance, player) -> exactShare(name, instance.players().get(player), share.apply(instance, player)),
                "Each gets the share that you defined.");
    }

    private static BigFraction exactShare(String axiom, String player, @Nullable Number owed) {
        boolean floating = owed instanceof Double || owed instanceof Float;
        BigFraction exact =
                owed == null || (floating && !Double.isFinite(owed.doubleValue())) ? null : Fractions.of(owed);
        if (exact == null || exact.signum() < 0) {
            throw new InputException("The axiom " + Names.quoted(axiom) + " owes " + owed + " to "
                    + Names.quoted(player) + ". A share must be a finite number, 0 or more.");
        }
        return exact;
    }

    /** Those known, followed by the further ones that are not among them. No two may share a name. Not promised to users. */
    public static List<Axiom> joined(List<Axiom> known, List<Axiom> further) {
        List<Axiom> all =
                Stream.concat(known.stream(), further.stream()).distinct().toList();
        Names.requireDistinct(
                "axiom",
                Stream.concat(ALL.stream(), all.stream())
                        .distinct()
                        .map(Axiom::name)
                        .toList());
        return all;
    }

    /** Whether it asks only for an amount of utility, which is the same in every outcome. */
    static boolean isFloor(Axiom axiom) {
        return axiom.equals(MMS) || (axiom instanceof ShareAxiom && !axiom.equals(PROP1));
    }
}
