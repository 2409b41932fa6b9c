package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.mechanisms.majority.Departure;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The opening of a report: what was decided, whether it is fair, and what it costs, without any axiom's name. */
final class Headline {
    private static final int MOST_NAMED = 4;

    /** An axiom in plain words. Only those count that can always be met, and Prop where it is. */
    private record Test(Axiom axiom, String passed, String failed) {}

    private static final Test EQUAL_SHARE =
            new Test(Axioms.PROP, "everyone gets at least an equal share", "someone gets less than an equal share");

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
    private final Outcome outcome;
    private final Instance instance;
    private final List<Test> tests;

    Headline(Audit audit, Majority majority) {
        this.audit = audit;
        this.majority = majority;
        outcome = audit.outcome();
        instance = outcome.instance();
        boolean equalShares = instance.issueCount() >= instance.playerCount() && audit.holds(Axioms.PROP);
        tests = TESTS.stream()
                .map(test -> equalShares && test.axiom().equals(Axioms.PROP1) ? EQUAL_SHARE : test)
                .filter(test ->
                        test.axiom().appliesTo(instance) && !Verdicts.isVacuous(audit.verdict(test.axiom()), instance))
                .toList();
    }

    void addTo(Report report) {
        if (instance.matrix().entryCount() == 0) {
            report.item("Nothing is filled in:", "every utility is 0, so any outcome is as good as this one.");
            return;
        }
        report.item("Decided:", decided()).item("Fair?", fair()).item("Cost:", cost());
    }

    private String decided() {
        List<Departure> departures = majority.departures;
        int issues = instance.issueCount();
        List<String> all = IntStream.range(0, Math.min(issues, MOST_NAMED))
                .mapToObj(this::decision)
                .toList();
        if (issues <= MOST_NAMED) {
            return String.join("; ", all) + "." + (departures.isEmpty() ? "" : " " + mostLopsided()) + ties();
        }
        String follow = instance.isGoods() ? " to the highest bid" : " the way of the majority";
        if (departures.isEmpty()) {
            return winners() + "All " + Names.counted(issues, Words.issue(instance)) + " go" + follow + "." + ties();
        }
        int following = issues - departures.size();
        String others = departures.size() > MOST_NAMED
                        || departures.stream()
                                .anyMatch(departure ->
                                        instance.issues().get(departure.issue).length() > Labels.SHORT)
                ? ""
                : (departures.size() == 1 ? " The other is " : " The others are ")
                        + departures.stream()
                                .map(departure -> decision(departure.issue))
                                .collect(Collectors.joining("; "))
                        + ".";
        return winners() + following + " of " + Names.counted(issues, Words.issue(instance))
                + (following == 1 ? " goes" : " go") + follow + "." + others + " " + mostLopsided() + ties();
    }

    /** Where the issues share their answers, how often each wins. */
    private String winners() {
        Map<String, Long> wins = IntStream.range(0, instance.issueCount())
                .mapToObj(t -> Words.chosen(outcome, t))
                .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()));
        return instance.isGoods() || wins.size() > MOST_NAMED || 2 * wins.size() > instance.issueCount()
                ? ""
                : Words.list(wins.entrySet().stream()
                                .map(win ->
                                        Names.quoted(win.getKey()) + " on " + Names.counted(win.getValue(), "issue"))
                                .toList())
                        + ". ";
    }

    private static String clauses(List<String> clauses) {
        return clauses.size() < 2
                ? String.join("", clauses)
                : String.join(", ", clauses.subList(0, clauses.size() - 1)) + ", and "
                        + clauses.get(clauses.size() - 1);
    }

    private String decision(int issue) {
        return Words.shortened(instance.issues().get(issue), Labels.LONG)
                + (instance.isGoods() ? " to " : ": ")
                + Words.shortened(Words.chosen(outcome, issue), Labels.LONG);
    }

    private String mostLopsided() {
        Departure first = majority.departures.get(0);
        return (majority.departures.size() == 1 ? "One decision" : "The most lopsided decision") + " overturns "
                + (instance.isGoods() ? "bids" : majority.countsVotes() ? "a vote" : "totals") + " of "
                + Departures.tally(first) + ", on "
                + Names.quoted(instance.issues().get(first.issue)) + ".";
    }

    private String ties() {
        long ties = IntStream.range(0, instance.issueCount())
                .filter(t -> outcome.choice(t) == majority.rule.choice(t)
                        && majority.leaders(t).size() > 1)
                .count();
        return ties == 0
                ? ""
                : " " + Names.counted(ties, Words.issue(instance)) + (ties == 1 ? " is a tie." : " are ties.");
    }

    private List<String> phrases(Predicate<Axiom> chosen, Function<Test, String> words) {
        return tests.stream()
                .filter(test -> chosen.test(test.axiom()))
                .map(words)
                .filter(text -> !text.isEmpty())
                .map(text -> text.replace("%s", Words.issue(instance)))
                .toList();
    }

    private String fair() {
        List<String> failed = phrases(axiom -> audit.verdict(axiom).fails(), Test::failed);
        if (!failed.isEmpty()) {
            return "Not fully: " + clauses(failed) + ".";
        }
        String passed = clauses(phrases(audit::holds, Test::passed));
        return audit.holds(Axioms.PO)
                ? "Yes: " + passed + "."
                : "As far as is known: " + passed + ". Time ran out on whether anything is wasted.";
    }

    private static String percentLess(BigFraction here, BigFraction most) {
        return Ratio.of(most.subtract(here).multiply(100), most)
                .decimal()
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
    }

    private String cost() {
        String rule = instance.isGoods() ? "Giving each good to the highest bid" : "Majority rule";
        if (majority.departures.isEmpty()) {
            return "None. " + rule + (ties().isEmpty() ? " gives" : " can give") + " the same outcome.";
        }
        // The largest total is never wasteful.
        List<String> failed = phrases(
                axiom -> !axiom.equals(Axioms.PO) && axiom.check(majority.rule).fails(), Test::failed);
        boolean passes = tests.stream().allMatch(test -> audit.holds(test.axiom()));
        BigFraction here = outcome.roundedWelfare();
        BigFraction most = majority.rule.roundedWelfare();
        long rescued = IntStream.range(0, instance.playerCount())
                .filter(i ->
                        majority.rule.units(i).signum() == 0 && outcome.units(i).signum() > 0)
                .count();
        return (majority.countsVotes() && !instance.isGoods()
                        ? "The winning sides have " + Names.counted(here.longValue(), "vote") + " in all"
                        : "Total utility is " + Words.number(here))
                + " instead of " + Words.number(most) + ", or " + percentLess(here, most) + "% less. " + rule
                + (failed.isEmpty()
                        ? " would have passed these tests" + (passes ? " too" : "")
                        : " would not have passed: under it, " + failed.get(0))
                + "."
                + (rescued == 0
                        ? ""
                        : (failed.isEmpty() ? " But it" : " It") + " would give nothing to "
                                + Names.counted(rescued, "player") + " who " + (rescued == 1 ? "gets" : "get")
                                + " something here.");
    }
}
