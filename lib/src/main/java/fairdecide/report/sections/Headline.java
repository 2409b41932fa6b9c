package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.majority.Departure;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.rules.Projects;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Baseline;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Writes the opening of a report: what was decided, whether it is fair, and what that costs. It names no axiom, since it
 * is for readers who know none.
 */
final class Headline {
    private static final int MOST_NAMED = 4;

    /** An axiom in plain words, with %s for "issue" or "good". */
    private record Test(Axiom axiom, String passed, String failed) {}

    /** Without constraints, each of these can always be met. */
    private static final List<Test> TESTS = List.of(
            new Test(
                    Axioms.PROP1,
                    "everyone is within one %s of an equal share",
                    "someone is more than one %s short of an equal share"),
            new Test(Axioms.RRS, "", "someone gets less than taking turns would guarantee"),
            new Test(
                    Axioms.EF1,
                    "nobody envies another by more than one good",
                    "someone envies another by more than one good"),
            new Test(
                    Axioms.PF1,
                    "no group is short of its fair share by more than one %s",
                    "some group may be short of its fair share"),
            new Test(Axioms.PO, "nothing is wasted", "another outcome is better for some and worse for nobody"));

    private final Audit audit;
    private final Majority majority;
    private final Baseline baseline;
    private final Outcome outcome;
    private final Instance instance;
    private final List<Test> tests;
    private final boolean equalShares;

    /** The issues on which the chosen alternative shares the largest total. */
    private final long ties;

    Headline(Audit audit, Majority majority) {
        this.audit = audit;
        this.majority = majority;
        baseline = Baseline.of(majority);
        outcome = audit.outcome();
        instance = outcome.instance();
        equalShares = !Players.outnumberIssues(instance) && audit.holds(Axioms.PROP);
        tests = TESTS.stream()
                .filter(test ->
                        test.axiom().appliesTo(instance) && !Verdicts.isVacuous(audit.verdict(test.axiom()), instance))
                .toList();
        ties = IntStream.range(0, instance.issueCount())
                .filter(t -> outcome.choice(t) == majority.rule.choice(t)
                        && majority.leaders(t).size() > 1)
                .count();
    }

    void addTo(Document report) {
        if (!outcome.isFeasible()) {
            report.item("Not allowed:", ConstraintSections.breaches(outcome))
                    .item("Decided:", ConstraintSections.decided(majority).strip());
            return;
        }
        if (instance.matrix().entryCount() == 0) {
            report.item("Nothing is filled in:", "every utility is 0, so any outcome is as good as this one.");
            return;
        }
        boolean free = !instance.isConstrained();
        report.item(
                        "Decided:",
                        free ? decided() : ConstraintSections.decided(majority).strip())
                .item("Fair?", worded(fair()))
                .item("Cost:", worded(free ? cost() : ConstraintSections.cost(majority)));
    }

    private String worded(String text) {
        return instance.isWeighted() ? text.replace("an equal share", "their share by weight") : text;
    }

    private String decided() {
        int issues = instance.issueCount();
        String tied = ties == 0
                ? ""
                : " " + Names.counted(ties, Words.issue(instance)) + (ties == 1 ? " is a tie." : " are ties.");
        if (issues <= MOST_NAMED) {
            return decisions(IntStream.range(0, issues)) + tied + mostLopsided();
        }
        List<Departure> departures = majority.departures;
        long unvalued = IntStream.range(0, issues)
                .filter(t -> majority.leaders(t).isEmpty())
                .count();
        long following = issues - departures.size() - ties - unvalued;
        boolean named = departures.size() <= MOST_NAMED
                && departures.stream()
                        .allMatch(departure ->
                                instance.issues().get(departure.issue).length() <= Labels.SHORT);
        return winners() + "The " + baseline.winner + " wins " + (following == issues ? "all " : following + " of ")
                + Names.counted(issues, Words.issue(instance))
                + (departures.isEmpty()
                        ? "."
                        : named
                                ? ", and loses these. "
                                        + decisions(departures.stream().mapToInt(departure -> departure.issue))
                                : " and loses " + departures.size() + ".")
                + tied + (unvalued == 0 ? "" : " Nobody has a preference on " + unvalued + ".") + mostLopsided();
    }

    /** Where all issues have the same few answers, how often each wins. */
    private String winners() {
        List<String> answers = instance.alternatives(0);
        if (instance.isGoods()
                || answers.size() > MOST_NAMED
                || !IntStream.range(0, instance.issueCount())
                        .allMatch(t -> answers.containsAll(instance.alternatives(t)))) {
            return "";
        }
        Map<String, Long> wins = IntStream.range(0, instance.issueCount())
                .mapToObj(t -> Words.chosen(outcome, t))
                .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()));
        return Words.list(wins.entrySet().stream()
                        .map(win -> Names.quoted(win.getKey()) + " on " + Names.counted(win.getValue(), "issue"))
                        .toList())
                + ". ";
    }

    private String decisions(IntStream issues) {
        return issues.mapToObj(t -> Words.decision(outcome, t)).collect(Collectors.joining("; ", "", "."));
    }

    private String mostLopsided() {
        if (majority.departures.isEmpty()) {
            return "";
        }
        Departure first = majority.departures.get(0);
        return (majority.departures.size() == 1 ? " One decision" : " The most lopsided decision") + " overturns "
                + baseline.measure + " of " + Departures.tally(first) + ", on "
                + Names.quoted(instance.issues().get(first.issue)) + ".";
    }

    private List<String> phrases(Predicate<Axiom> chosen, Function<Test, String> words) {
        return tests.stream()
                .filter(test -> chosen.test(test.axiom()))
                .map(words)
                .filter(text -> !text.isEmpty())
                .map(text -> text.replace("%s", Words.issue(instance)))
                .toList();
    }

    private static String clauses(List<String> clauses) {
        return clauses.size() < 2
                ? String.join("", clauses)
                : String.join(", ", clauses.subList(0, clauses.size() - 1)) + ", and "
                        + clauses.get(clauses.size() - 1);
    }

    /** Whether there is a test besides that of waste. */
    private boolean canTell() {
        return tests.stream().anyMatch(test -> !test.axiom().equals(Axioms.PO));
    }

    private String fair() {
        List<String> failed = phrases(axiom -> audit.verdict(axiom).fails(), Test::failed);
        if (!failed.isEmpty()) {
            boolean owed = tests.stream()
                    .anyMatch(test -> !test.axiom().equals(Axioms.PO)
                            && audit.verdict(test.axiom()).fails());
            return "Not fully: " + clauses(failed) + "."
                    + (instance.isConstrained() && owed
                            ? " Shares take no account of the constraints, so it may be that no feasible outcome does better."
                            : "");
        }
        String waste = (audit.holds(Axioms.PO) ? "" : " Time ran out on whether anything is wasted.")
                + (audit.verdict(Axioms.PF1).status() == Verdict.Status.UNKNOWN
                        ? " Time ran out on whether groups get their fair share."
                        : "");
        if (!canTell()) {

            return "No test can tell: "
                    + (Players.careAboutOneIssue(instance)
                            ? "nobody cares about more than one issue, so a loss cannot be made up on another."
                            : "the constraints allow nothing that anyone values.")
                    + waste;
        }
        String passed = clauses(phrases(
                audit::holds,
                test -> equalShares && test.axiom().equals(Axioms.PROP1)
                        ? "everyone gets at least an equal share"
                        : test.passed()));
        return passed.isEmpty()
                ? "Not known." + waste
                : (waste.isEmpty() ? "Yes: " : "As far as is known: ") + passed + "." + waste
                        + (Projects.of(instance).isPresent()
                                ? " One project can be a large part of a budget, so that is a mild test."
                                : "");
    }

    private String cost() {
        if (majority.departures.isEmpty()) {
            return "None. " + baseline.rule() + (ties == 0 ? " gives" : " can give") + " the same outcome.";
        }
        BigFraction here = outcome.roundedWelfare();
        BigFraction most = majority.rule.roundedWelfare();
        String percent = Words.percentApart(here, most);
        // Where it is overruled on a tie, the rule has other outcomes than the one that is judged.
        String would = majority.departures.stream()
                        .anyMatch(departure -> majority.leaders(departure.issue).size() > 1)
                ? " could"
                : " would";
        long caring = instance.tops().caring();
        String verdict = canTell() ? " " + baseline.rule() + would + baselineVerdict() + "." : "";
        return (baseline == Baseline.VOTES
                        ? "The winning sides' votes add up to "
                        : Words.totalUtility(instance) + " is ")
                + Words.apart(here, " instead of ", most) + ", or " + percent + "% less." + verdict
                + (Math.min(outcome.served(), majority.rule.served()) == caring
                        ? ""
                        : " " + (verdict.isEmpty() ? baseline.rule() : "It") + would + " leave "
                                + Names.counted(caring - majority.rule.served(), "player")
                                + " with nothing; this outcome leaves " + (caring - outcome.served()) + ".");
    }

    private String baselineVerdict() {
        // The largest total is never wasteful.
        List<String> failed = phrases(
                axiom -> !axiom.equals(Axioms.PO) && axiom.check(majority.rule).fails(), Test::failed);
        if (!failed.isEmpty()) {
            return " have failed: under it, " + failed.get(0);
        }
        return " have passed" + (tests.stream().allMatch(test -> audit.holds(test.axiom())) ? " too" : "")
                + (equalShares && Axioms.PROP.check(majority.rule).fails()
                        ? ", though with someone short of an equal share"
                        : "");
    }
}
