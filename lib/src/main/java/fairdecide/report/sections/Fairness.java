package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.axioms.Witness;
import fairdecide.mechanisms.majority.OneMoreIssue;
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
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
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
        return (words.projects.isPresent() && !bySharesOfEach ? "Yes, by a mild test" : "Yes")
                + (audit.verdict(Axioms.PO).fails() ? ", but it could be improved" : "");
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

    public void addTo(Document report) {
        report.heading("Is it fair?");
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
        sentences.removeIf(String::isEmpty);
        sentences.add(Math.min(1, sentences.size()), bySharesOfEach ? meaningOfShares() : spread());
        sentences.add(waste());
        report.item(answer() + ".", sentences.get(0));
        sentences.stream().skip(1).forEach(report::paragraph);
    }

    private String meaningOfShares() {
        int worst = setting.worstOff(outcome).orElseThrow();
        return Words.sentences(
                setting.bestMeans(),
                instance.isWeighted()
                        ? "Each " + words.person + "'s fair share of their own best is in proportion to their weight."
                        : instance.playerCount() == 1
                                ? ""
                                : "The " + words.people(instance.playerCount())
                                        + " have an equal say, so a fair share is "
                                        + Words.share(Ratio.of(1, instance.playerCount())) + " of one's own best.",
                "The lowest result here is " + setting.percent(outcome, worst) + ", for "
                        + Words.player(instance, worst) + ".",
                instance.playerCount() == 1
                        ? ""
                        : "Everyone is measured by their own wishes, so the percentages need not add up to 100%.");
    }

    /** What people get, where they are too many for an equal share to mean much. */
    private String spread() {
        long nothing = setting.satisfaction.withNothing(outcome);
        return setting.bestMeans() + " On average, " + words.people() + " get "
                + Words.share(setting.satisfaction.mean(outcome)) + " of their best. "
                + (nothing > 0
                        ? words.people(nothing) + (nothing == 1 ? " gets" : " get") + " nothing that they asked for."
                        : "The lowest is "
                                + setting.percent(
                                        outcome, setting.worstOff(outcome).orElseThrow()) + ".");
    }

    private Finding equalShares() {
        List<Integer> below = belowShare();
        if (below.isEmpty()) {
            boolean everyone = setting.satisfaction.players().count() == instance.playerCount();
            return new Finding(
                    Verdict.Status.HOLDS,
                    (everyone ? "Everyone" : "Everyone who wants something that is possible")
                            + " gets at least a fair share of what they wanted.");
        }
        OneMoreIssue oneIssue = new OneMoreIssue(outcome);
        Map<Verdict.Status, List<Integer>> madeUp =
                below.stream().collect(Collectors.groupingBy(i -> oneIssue.makesUp(i, shortfall(i))));
        List<Integer> farBelow = madeUp.getOrDefault(Verdict.Status.FAILS, List.of());
        if (farBelow.isEmpty() ? madeUp.containsKey(Verdict.Status.UNKNOWN) : setting.satisfaction.unproved > 0) {
            return new Finding(
                    Verdict.Status.UNKNOWN, "Time ran out before it was known whether everyone gets a fair share.");
        }
        List<Integer> named = farBelow.isEmpty() ? below : farBelow;
        String oneMore = instance.isGoods() ? "one more item" : "getting their way on one more " + words.issue;
        String shortfall = Words.list(named.stream()
                        .map(i -> Words.player(instance, i) + " (" + setting.percent(outcome, i) + ")")
                        .toList())
                + (setting.satisfaction.unproved > 0 ? " may get" : named.size() == 1 ? " gets" : " get")
                + " less than a fair share of their best. ";
        return farBelow.isEmpty()
                ? new Finding(
                        Verdict.Status.HOLDS,
                        "Everyone gets a fair share, or comes within one " + words.issue + " of it. " + shortfall
                                + "But " + oneMore + " would be worth enough to close the gap.")
                : new Finding(
                        Verdict.Status.FAILS,
                        shortfall + "Even " + oneMore + words.within() + " would not close the gap.");
    }

    private List<Integer> belowShare() {
        return setting.satisfaction
                .players()
                .filter(i -> shortfall(i).signum() > 0)
                .boxed()
                .toList();
    }

    private BigFraction shortfall(int player) {
        return setting.satisfaction
                .best(player)
                .multiply(instance.weights().part(player))
                .subtract(outcome.utility(player));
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
                : "It passes the test that " + words.people()
                        + " who want the same things get their share. For example, if "
                        + (instance.isWeighted()
                                ? words.people() + " with a third of all the weight"
                                : "a third of the " + words.people())
                        + " want the same things, they must get at least a third of what they could get by making every choice themselves, less the worth of one "
                        + words.issue + "."
                        + (words.projects.isPresent() || setting.satisfaction.withNothing(outcome) > 0
                                ? " That allowance can be all that a group is owed, so some " + words.people()
                                        + " may get nothing even so."
                                : "");
    }

    private String waste() {
        Verdict verdict = audit.verdict(Axioms.PO);
        if (verdict.witness().orElse(null) instanceof Witness.Dominated dominated) {
            Shifts shifts = new Shifts(setting, outcome, dominated.better());
            return "The outcome could be improved" + words.within() + " by " + shifts.changes() + ". That would be "
                    + shifts.effect() + ".";
        }
        return verdict.holds()
                ? "Nobody could get more" + words.within() + " unless someone else got less."
                : "Time ran out before it was known whether the outcome could be improved without hurting anyone.";
    }
}
