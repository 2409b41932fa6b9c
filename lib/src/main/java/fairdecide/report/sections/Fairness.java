package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.axioms.Witness;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Answers "is it fair?" for a reader who knows no axiom.
 *
 * <p>The answer is yes if the outcome passes every test that applies. Each person must be within one issue of an equal
 * share of her best, where that best respects the constraints. Without constraints, she must also get her round robin
 * share. The outcome must meet PF1, and for goods EF1. Waste (PO) is reported beside the answer.
 */
public final class Fairness {
    private final Setting setting;
    private final Vocabulary words;
    private final Audit audit;
    private final Outcome outcome;
    private final Instance instance;
    private final List<Finding> findings = new ArrayList<>();

    /** With more people than issues, one issue closes any gap. Equal shares then say something only if a small group gets them in full. */
    private final boolean bySharesOfEach;

    /** A test's result, and the sentence that states it. The sentence is empty if another one says enough. */
    private record Finding(Verdict.Status status, String sentence) {}

    public Fairness(Setting setting, Audit audit) {
        this.setting = setting;
        this.audit = audit;
        words = setting.words;
        outcome = audit.outcome();
        instance = setting.instance;
        bySharesOfEach = !Players.outnumberIssues(instance)
                || (!setting.isCrowd() && belowShare().isEmpty());
        if (outcome.isFeasible() && setting.satisfaction.players().findAny().isPresent()) {
            if (bySharesOfEach) {
                findings.add(equalShares());
            }
            test(Axioms.RRS, !instance.isConstrained(), this::turns);
            test(Axioms.EF1, true, this::envy);
            test(Axioms.PF1, true, this::groups);
        }
    }

    private void test(Axiom axiom, boolean wanted, Function<Verdict, String> sentence) {
        if (wanted && axiom.appliesTo(instance) && !Verdicts.isVacuous(audit.verdict(axiom), instance)) {
            findings.add(new Finding(audit.verdict(axiom).status(), sentence.apply(audit.verdict(axiom))));
        }
    }

    private boolean any(Verdict.Status status) {
        return findings.stream().anyMatch(finding -> finding.status() == status);
    }

    /** The answer in a few words. */
    public String answer() {
        if (!outcome.isFeasible()) {
            return "Not allowed";
        }
        if (any(Verdict.Status.FAILS)) {
            return "Not fully";
        }
        if (findings.isEmpty() || any(Verdict.Status.UNKNOWN)) {
            return findings.isEmpty() ? "No test can tell" : "Not known";
        }
        return audit.verdict(Axioms.PO).fails() ? "Yes, but it can be improved" : "Yes";
    }

    /** The main reason why the answer is not a plain yes. It is empty if there is none. */
    String fault() {
        if (!outcome.isFeasible()) {
            return Conditions.breaches(outcome);
        }
        return findings.stream()
                .filter(finding -> finding.status() != Verdict.Status.HOLDS)
                .map(Finding::sentence)
                .findFirst()
                .orElseGet(() -> audit.verdict(Axioms.PO).fails() ? waste() : "");
    }

    public void addTo(Document report, String heading) {
        report.heading(heading);
        if (!outcome.isFeasible()) {
            report.item("It is not allowed.", Conditions.breaches(outcome));
            return;
        }
        if (setting.satisfaction.players().findAny().isEmpty()) {
            report.item(
                    answer() + ".",
                    instance.matrix().entryCount() == 0
                            ? "Nothing is filled in: every score is 0, so any outcome is as good as this one."
                            : "Nothing that anyone wants is possible" + words.within() + ".");
            return;
        }
        // The reason for the answer comes first.
        List<String> sentences = new ArrayList<>();
        findings.stream()
                .sorted(Comparator.comparing(finding -> finding.status() == Verdict.Status.HOLDS))
                .forEach(finding -> sentences.add(finding.sentence()));
        if (findings.isEmpty()) {
            sentences.add(
                    Players.careAboutOneIssue(instance)
                            ? "Nobody has a view on more than one " + words.issue
                                    + ", so a loss cannot be made up on another."
                            : "Every outcome would pass the tests of fairness here.");
        }
        if (!bySharesOfEach) {
            sentences.add(spread());
        }
        sentences.add(waste());
        sentences.removeIf(String::isEmpty);
        report.item(answer() + ".", sentences.get(0));
        sentences.stream().skip(1).forEach(report::paragraph);
    }

    /** What people get, where they are too many for an equal share to mean much. */
    private String spread() {
        long nothing = setting.satisfaction.withNothing(outcome);
        return "On average, " + words.people() + " get " + Words.share(setting.satisfaction.mean(outcome)) + " of "
                + words.best() + ". "
                + (nothing > 0
                        ? words.people(nothing) + (nothing == 1 ? " gets" : " get") + " nothing that they asked for."
                        : "The lowest is "
                                + setting.percent(
                                        outcome, setting.worstOff(outcome).orElseThrow()) + ".");
    }

    private Finding equalShares() {
        List<Standing> withOneMore = audit.verdict(Axioms.PROP1).standings();
        List<Integer> below = belowShare();
        List<Integer> farBelow = below.stream()
                .filter(i -> isBelowShare(withOneMore.get(i).gets(), i))
                .toList();
        String share = instance.isWeighted() ? "their share by weight" : "an equal share";
        String size = Words.share(Ratio.of(1, instance.playerCount()));
        if (below.isEmpty()) {
            boolean everyone = setting.satisfaction.players().count() == instance.playerCount();
            String lowest = setting.percent(outcome, setting.worstOff(outcome).orElseThrow());
            return new Finding(
                    Verdict.Status.HOLDS,
                    (everyone ? "Everyone" : "Everyone who wants something that is possible") + " gets "
                            + (lowest.startsWith("<") ? "a part" : "at least " + lowest) + " of " + words.best() + ". "
                            + (instance.isWeighted()
                                    ? "Nobody's percentage is below their share of all the weight."
                                    : "With " + words.people(instance.playerCount()) + ", an equal share would be "
                                            + size + "."));
        }
        if (setting.satisfaction.unproved > 0 && !farBelow.isEmpty()) {
            return new Finding(
                    Verdict.Status.UNKNOWN, "Time ran out before it was known whether everyone gets " + share + ".");
        }
        List<Integer> named = farBelow.isEmpty() ? below : farBelow;
        String oneMore = instance.isGoods() ? "one more item" : "getting their way on one more " + words.issue;
        String shortfall = Words.list(named.stream()
                        .map(i -> Words.player(instance, i) + " (" + setting.percent(outcome, i) + ")")
                        .toList())
                + (setting.satisfaction.unproved > 0 ? " may get" : named.size() == 1 ? " gets" : " get")
                + " less than " + share + ", which is "
                + (instance.isWeighted() ? "their weight's part" : size) + " of " + words.best() + ". ";
        return farBelow.isEmpty()
                ? new Finding(
                        Verdict.Status.HOLDS,
                        "Everyone gets " + share + ", or comes within one " + words.issue + " of it. " + shortfall
                                + "But " + oneMore + " would be worth enough to close the gap.")
                : new Finding(Verdict.Status.FAILS, shortfall + "Even " + oneMore + " would not close the gap.");
    }

    private List<Integer> belowShare() {
        return setting.satisfaction
                .players()
                .filter(i -> isBelowShare(outcome.utility(i), i))
                .boxed()
                .toList();
    }

    private boolean isBelowShare(BigFraction utility, int player) {
        return utility.compareTo(setting.satisfaction
                        .best(player)
                        .multiply(instance.weights().part(player)))
                < 0;
    }

    private String turns(Verdict verdict) {
        return verdict.witness().orElse(null) instanceof Witness.Shortfall shortfall
                ? Words.player(instance, shortfall.player()) + " gets "
                        + words.amount(outcome.utility(shortfall.player())) + ", but would be sure of "
                        + Words.number(instance.shares().rrs(shortfall.player()))
                        + " if everyone simply took turns to choose."
                : "";
    }

    private String envy(Verdict upToOne) {
        String weighed = instance.isWeighted() ? ", allowing for their weights" : "";
        if (!((upToOne.fails() ? upToOne : audit.verdict(Axioms.EF)).witness().orElse(null)
                instanceof Witness.Envy envy)) {
            return "Nobody would rather have another person's items than their own" + weighed + ".";
        }
        return Words.player(instance, envy.player()) + " would rather have the items of "
                + Words.player(instance, envy.envied()) + weighed
                + (upToOne.fails()
                        ? ", even with the best of them taken away."
                        : ". But wherever there is such envy, taking one item away from the other person would end it.");
    }

    private String groups(Verdict verdict) {
        if (!verdict.holds()) {
            return verdict.fails()
                    ? "It fails the test of fairness to groups, so " + words.people()
                            + " who want the same things may get less than their numbers deserve."
                    : "Time ran out before it was known whether groups are treated fairly.";
        }
        return bySharesOfEach
                ? ""
                : "Every group of " + words.people() + " who want the same things gets its share, give or take one "
                        + words.issue + ". For example, a group with a third of "
                        + (instance.isWeighted() ? "all the weight" : "the " + words.people())
                        + " gets about a third or more of what it could have had by deciding alone."
                        + (words.projects.isPresent()
                                ? " One project can be a large part of a budget, so this is a mild test."
                                : "");
    }

    private String waste() {
        Verdict verdict = audit.verdict(Axioms.PO);
        String helps = " would help one " + words.person + " without hurting another.";
        if (verdict.witness().orElse(null) instanceof Witness.Dominated dominated) {
            Shifts shifts = new Shifts(setting, outcome, dominated.better());
            return "The outcome can be improved" + words.within() + " by " + shifts.changes() + ". That would be "
                    + shifts.effect() + ".";
        }
        return verdict.holds()
                ? "No change" + words.within() + helps
                : "Time ran out before it was known whether some change" + helps;
    }
}
