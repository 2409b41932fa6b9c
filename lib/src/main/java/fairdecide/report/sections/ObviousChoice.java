package fairdecide.report.sections;

import fairdecide.mechanisms.majority.Majority;
import fairdecide.mechanisms.majority.Satisfaction;
import fairdecide.model.Outcome;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Compares an outcome with the one that a group would take without this product, and says for whose sake they differ.
 * That is the outcome with the highest total, or the published result of an election.
 */
final class ObviousChoice {
    private final Setting setting;
    private final Vocabulary words;
    private final Majority majority;
    private final Outcome outcome;
    private final Outcome obvious;

    ObviousChoice(Setting setting, Majority majority) {
        this.setting = setting;
        this.majority = majority;
        words = setting.words;
        outcome = majority.outcome;
        obvious = majority.rule;
    }

    /** What a table or a plot calls the other outcome. */
    static String label(Majority majority) {
        return majority.basis == Majority.Basis.PUBLISHED ? "Published result" : "Obvious choice";
    }

    private String name() {
        return "the " + label(majority).toLowerCase(Locale.ROOT);
    }

    void addTo(Document report) {
        report.heading("Compared with " + name());
        if (outcome.equals(obvious)) {
            boolean tied = IntStream.range(0, setting.instance.issueCount())
                    .anyMatch(t -> majority.leaders(t).size() > 1);
            report.paragraph(definition() + " This outcome does just that"
                    + (tied && !setting.instance.isConstrained() ? ", and breaks the ties." : "."));
            return;
        }
        Shifts shifts = new Shifts(setting, obvious, outcome);
        report.paragraph(Words.sentences(
                definition(),
                differences(shifts),
                obvious.isFeasible() ? "" : "The published result does not meet the conditions here."));
        report.paragraph(
                setting.isCrowd()
                        ? Words.sentences(moved(shifts.gainers, "better"), moved(shifts.losers, "worse"))
                        : Words.sentences(forWhom(shifts), "In all, this outcome is " + shifts.effect() + "."));
        report.paragraph(inAll());
        new Departures(setting, majority).addTo(report);
    }

    private String definition() {
        boolean votes = words.measure == Vocabulary.Measure.VOTES;
        String start = "For comparison, the obvious choice would be to ";
        return switch (majority.basis) {
            case PUBLISHED -> "";
            case EACH_ISSUE ->
                start
                        + (setting.instance.isGoods()
                                ? "give each item to the person who gave it the most " + Departures.tallyUnits(words)
                                        + "."
                                : "take the " + (votes ? "answer" : "option") + " with the most "
                                        + Departures.tallyUnits(words) + " on every " + words.issue + ".");
            default ->
                start + (words.projects.isPresent() ? "fund the projects" : "take the options")
                        + " that together have the "
                        + (words.measure == Vocabulary.Measure.MONEY
                                ? "highest total benefit"
                                : "most " + Departures.tallyUnits(words))
                        + words.within() + "."
                        + (words.measure == Vocabulary.Measure.MONEY ? " " + words.meaning() : "")
                        + (majority.basis == Majority.Basis.BEST_FOUND
                                ? " Time ran out on finding it, so the best that was found stands in for it."
                                : "");
        };
    }

    private String differences(Shifts shifts) {
        List<Integer> issues = shifts.issues();
        if (majority.basis == Majority.Basis.EACH_ISSUE) {
            int all = setting.instance.issueCount();
            return "This outcome does so for " + Words.count(all - issues.size()) + " of the " + words.issues(all)
                    + ".";
        }
        Shifts back = new Shifts(setting, outcome, obvious);
        return Words.sentences(
                Words.capital(name()) + " differs from this outcome on " + words.issues(issues.size()) + ", by "
                        + back.changes() + ".",
                Conditions.spent(obvious)
                        .map(spent -> "It spends " + words.money(spent) + ", where this outcome spends "
                                + words.money(Conditions.spent(outcome).orElseThrow()) + ".")
                        .orElse(""));
    }

    /** Names the gainer who would do worst under the obvious choice. */
    private String forWhom(Shifts shifts) {
        return shifts.gainers.stream()
                .filter(setting.satisfaction::canGetAnything)
                .min(Comparator.comparing(i -> setting.satisfaction.exactPart(obvious, i)))
                .map(i -> (shifts.gainers.size() > 1
                                ? "Of those who gain by this outcome, " + Words.player(setting.instance, i)
                                        + " would have been worst off. "
                                : "")
                        + "With " + name() + ", " + Words.player(setting.instance, i) + " would get "
                        + words.amount(obvious.utility(i)) + " of a possible "
                        + Words.number(setting.satisfaction.best(i)) + ". With this outcome, "
                        + Words.player(setting.instance, i) + " gets " + Words.number(outcome.utility(i)) + ".")
                .orElse("");
    }

    /** Of a crowd, how those who gain or those who lose fare under each outcome. */
    private String moved(List<Integer> players, String direction) {
        Function<Outcome, String> mean = any ->
                Words.share(setting.satisfaction.mean(any, players.stream().mapToInt(i -> i)));
        return "This outcome is " + direction + " for "
                + (players.isEmpty()
                        ? "nobody."
                        : words.people(players.size()) + ". On average they get " + mean.apply(outcome)
                                + " of their best, and would have got " + mean.apply(obvious) + ".");
    }

    /** A sum of points is given only where it means something: on one scale, and not beside sums of money. */
    private String inAll() {
        Satisfaction satisfaction = setting.satisfaction;
        long here = satisfaction.withNothing(outcome);
        long there = satisfaction.withNothing(obvious);
        String nothing = here + there == 0 || !setting.isCrowd()
                ? ""
                : "This outcome leaves " + (here == 0 ? "nobody" : words.people(here)) + " with nothing, and " + name()
                        + " leaves " + (there == 0 ? "nobody" : words.people(there)) + " with nothing.";
        if (setting.differentScales.isPresent() || setting.isCrowd() || words.projects.isPresent()) {
            return Words.sentences(
                    setting.differentScales
                            .map(
                                    example -> "People used different scales: " + example
                                            + ". A total of points favours those who wrote large numbers, so percentages are the fairer comparison.")
                            .orElse(""),
                    "Taking everyone together, the average is " + Words.share(satisfaction.mean(outcome))
                            + " of their best with this outcome, and " + Words.share(satisfaction.mean(obvious))
                            + " with " + name() + ".",
                    nothing);
        }
        return "The group's total of " + words.units() + " is "
                + Words.apart(outcome.roundedWelfare(), " with this outcome, and would be ", obvious.roundedWelfare())
                + " with " + name()
                + (setting.instance.weights().areOnes() ? "." : ", counting each " + words.person + " by weight.");
    }
}
