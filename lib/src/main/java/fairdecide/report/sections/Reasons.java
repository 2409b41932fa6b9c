package fairdecide.report.sections;

import fairdecide.mechanisms.Margin;
import fairdecide.mechanisms.Reason;
import fairdecide.mechanisms.Why;
import fairdecide.mechanisms.majority.Totals;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.rules.Projects;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.Palette;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import fairdecide.search.Welfare;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Puts the answer to a "why?" into words. */
public final class Reasons {
    private static final int MOST_BIDS = 10;
    private static final int MOST_PURCHASES = 4;

    private final Setting setting;
    private final Vocabulary words;
    private final Instance instance;
    private final Why why;
    private final int issue;

    public Reasons(Setting setting, Why why) {
        this.setting = setting;
        this.why = why;
        words = setting.words;
        instance = setting.instance;
        issue = why.issue();
    }

    /** The warning for answers whose own searches did not finish, which both the terminal and the report give. */
    public static Optional<String> warning(List<Why> answers) {
        long late = answers.stream()
                .filter(why -> why.reason() instanceof Reason.OutOfTime
                        || why.instead().filter(other -> !other.isOptimal()).isPresent())
                .count();
        return late == 0
                ? Optional.empty()
                : Optional.of("Time ran out before "
                        + (answers.size() == 1
                                ? "the answer was"
                                : late + " of the " + answers.size() + " answers " + (late == 1 ? "was" : "were"))
                        + " proved. A higher --time-limit may get further.");
    }

    /** The question that was asked. */
    public String question() {
        int asked = why.alternative();
        if (words.projects.isPresent()) {
            return "Why was " + words.name(issue)
                    + (words.funds(issue, why.result().outcome().choice(issue)) ? " funded?" : " not funded?");
        }
        return instance.isGoods()
                ? "Why did " + words.name(issue) + (why.chosen() ? " go to " : " not go to ") + words.name(issue, asked)
                        + "?"
                : "Why was " + words.name(issue, asked) + (why.chosen() ? " chosen for " : " not chosen for ")
                        + words.name(issue) + "?";
    }

    /** The other way, as in "choosing Lisbon for City". */
    private String otherWay() {
        if (words.projects.isPresent()) {
            return words.decision(issue, 1 - why.result().outcome().choice(issue));
        }
        return !why.chosen()
                ? words.decision(issue, why.alternative())
                : instance.isGoods()
                        ? "giving " + words.name(issue) + " to someone else"
                        : "choosing something else for " + words.name(issue);
    }

    /** How another outcome compares with the rule's own, as the rest of a sentence about that other outcome. */
    static String comparison(Margin margin, Vocabulary words) {
        if (margin.order() <= 0) {
            return margin.isTie()
                    ? "is exactly as good by the rule"
                    : "is in fact better by the rule than the outcome that was found in time";
        }
        String by = margin.fraction().isPresent()
                ? Words.finePercent(margin.fraction().getAsDouble())
                : "";
        return switch (margin.ground()) {
            case PLAYERS_SERVED ->
                words.instance.isWeighted()
                        ? "leaves " + words.people() + " with more weight in all with nothing"
                        : "leaves more " + words.people() + " with nothing";
            case FLOORS -> "gives someone less than taking turns would guarantee them";
            case GEOMETRIC_MEAN ->
                "is " + by + " worse by the rule's measure. That measure is a kind of average of everyone's "
                        + words.units()
                        + " (the geometric mean), in which a loss counts for more if it falls on someone who has little";
            case FIRST_DIFFERENT_RATIO ->
                "is worse for those who get least. With everyone lined up from worst off to best off in each outcome, the first place that differs is "
                        + by + " lower";
            case HARMONIC_WELFARE ->
                "is " + by + " worse by the rule's measure. That measure is a total of everyone's " + words.units()
                        + ", in which each further gain for the same " + words.person + " counts for less";
            case TOTAL_UTILITY -> "has a total that is " + by + " lower";
        };
    }

    /** The answer in a sentence or two. */
    public String answer() {
        Reason reason = why.reason();
        if (reason instanceof Reason.OtherWay other) {
            return otherWay(other);
        } else if (reason instanceof Reason.Impossible impossible) {
            return impossible.conflict().isEmpty()
                    ? "There was no other way to decide it."
                    : "There was no other way: " + otherWay() + " is ruled out by "
                            + Words.list(impossible.conflict().stream()
                                    .map(Conditions::name)
                                    .toList()) + (impossible.conflict().size() > 1 ? " together." : ".");
        } else if (reason instanceof Reason.Turn turn) {
            int chosen = why.result().outcome().choice(issue);
            return Words.player(instance, turn.player()) + " had turn " + turn.number() + ", and used it for "
                    + words.decision(issue, turn.picked()) + "."
                    + (instance.top(turn.player(), issue).signum() == 0
                            ? " Nothing that was still open mattered to them, so that pick was arbitrary."
                            : "")
                    + (turn.picked() == chosen
                            ? ""
                            : " That was later changed to " + words.name(issue, chosen)
                                    + ", in a step that hurt nobody.");
        } else if (reason instanceof Reason.WeightedBids bids) {
            int winner = why.result().outcome().choice(issue);
            return "Nobody had a higher scaled bid for it than " + words.name(issue, winner) + ", whose bid was "
                    + Words.number(bid(bids, winner)) + "."
                    + (why.chosen()
                            ? ""
                            : " The scaled bid of " + words.name(issue, why.alternative()) + " was "
                                    + Words.number(bid(bids, why.alternative())) + ".");
        } else if (reason instanceof Reason.Ledger ledger) {
            return ledger(ledger);
        }
        return "Time ran out before an answer was found.";
    }

    private String otherWay(Reason.OtherWay other) {
        boolean proved = other.instead().isOptimal();
        String rival =
                "The best outcome that " + (proved ? "can be had" : "was found in time") + " by " + otherWay() + " ";
        return other.margin()
                .map(margin -> (margin.isTie() && why.result().isOptimal() ? "It was a toss-up. " : despite()) + rival
                        + comparison(margin, words) + "."
                        + (why.status().equals("optimal")
                                        || (margin.isTie() && why.result().isOptimal())
                                ? ""
                                : " That difference is not proved, since time ran out."))
                .orElse("The rule is one of your own, so its reason is not known. Below is what it gives when "
                        + otherWay() + ".");
    }

    /** The question behind most whys is why the highest total did not win. */
    private String despite() {
        int chosen = why.result().outcome().choice(issue);
        BigFraction asked = Totals.of(instance, issue, why.alternative());
        BigFraction winner = Totals.of(instance, issue, chosen);
        List<Integer> leaders = new Welfare(instance).best(issue).boxed().toList();
        return words.projects.isPresent() || !leaders.contains(why.alternative()) || leaders.contains(chosen)
                ? ""
                : words.name(issue, why.alternative()) + (instance.isGoods() ? " gave it more " : " had more ")
                        + Departures.tallyUnits(words) + " than " + words.name(issue, chosen) + " ("
                        + Words.apart(asked, " against ", winner) + "), but the rule scores each outcome as a whole. ";
    }

    private BigFraction bid(Reason.WeightedBids bids, int player) {
        return bids.weights().get(player).multiply(instance.utility(player, issue, player));
    }

    private String ledger(Reason.Ledger ledger) {
        if (ledger.supporters() == 0) {
            return "Nobody supported it."
                    + (words.funds(issue, why.result().outcome().choice(issue))
                            ? " It was funded because it costs nothing."
                            : "");
        }
        boolean funded = ledger.left().compareTo(ledger.cost()) >= 0;
        List<String> purchases = ledger.spentOn().stream()
                .sorted(Comparator.comparing(Reason.Payment::amount).reversed())
                .map(payment -> words.name(payment.issue()))
                .toList();
        String start = "It costs " + words.money(ledger.cost()) + ". Its "
                + Words.counted(ledger.supporters(), "supporter") + (ledger.supporters() == 1 ? "" : " together")
                + " started with " + words.money(down(ledger.hadAtStart()));
        if (ledger.hadAtStart().compareTo(ledger.cost()) < 0) {
            return start + ", which was never enough.";
        }
        return start
                + (purchases.isEmpty()
                        ? ", which was enough."
                        : ". After paying for " + Words.list(purchases, MOST_PURCHASES) + ", they had "
                                + words.money(down(ledger.left())) + " left, which was "
                                + (funded ? "enough." : "too little."));
    }

    /** Rounds down, so that too little never shows as the full cost. */
    private static BigFraction down(BigFraction amount) {
        return Fractions.of(
                Ratio.of(amount, BigFraction.ONE).roundedDown(amount.compareTo(BigFraction.ONE) < 0 ? 6 : 2));
    }

    /** Says what each voter had under Equal Shares. */
    String purse(Reason.Ledger ledger) {
        Projects projects = words.projects.orElseThrow();
        BigFraction even = projects.budget.divide(instance.weights().sum());
        boolean fundsAll = IntStream.range(0, instance.issueCount())
                .allMatch(t ->
                        projects.isFunded(why.result().outcome(), t) || projects.supporters(instance, t).length == 0);
        return Words.sentences(
                "Each " + words.person + "'s purse held " + words.money(ledger.purse()) + " of play money"
                        + (instance.weights().areOnes() ? "." : " for each unit of weight."),
                ledger.purse().compareTo(even) > 0
                        ? "That is more than an even split of the budget (" + words.money(even)
                                + "), because some play money is never spent."
                        : "",
                fundsAll || !why.result().isOptimal()
                        ? ""
                        : "With " + words.money(BigFraction.ONE) + " more"
                                + (instance.weights().areOnes() ? " in every purse" : "")
                                + ", the rule would have overspent the real budget.");
    }

    /** Adds the figures behind the answer. */
    public void addEvidence(Document report) {
        if (why.reason() instanceof Reason.OtherWay other) {
            addOtherWay(report, other.instead().outcome());
        } else if (why.reason() instanceof Reason.WeightedBids bids) {
            Document.Grid grid = report.heading("The bids").grid("lr", "Person", "Points", "Scaled by", "Scaled bid");
            Players.lowest(instance, i -> -bid(bids, i).doubleValue(), MOST_BIDS)
                    .forEach(i -> grid.row(Words.player(instance, i))
                            .cells(
                                    List.of(
                                            instance.utility(i, issue, i),
                                            bids.weights().get(i),
                                            bid(bids, i)),
                                    Words::number));
        } else if (why.reason() instanceof Reason.Ledger ledger && ledger.supporters() > 0) {
            Document.Grid grid = report.heading("What its supporters did with their money")
                    .paragraph(purse(ledger))
                    .grid("lr", "", words.inMoney("Amount"))
                    .row("They started with", Words.cents(down(ledger.hadAtStart())));
            ledger.spentOn()
                    .forEach(payment -> grid.row(
                            "They paid for " + words.name(payment.issue()),
                            Words.cents(payment.amount().negate())));
            grid.row(
                            ledger.left().compareTo(ledger.cost()) >= 0
                                    ? "When its turn came, they had"
                                    : "At the end they had",
                            Words.cents(down(ledger.left())))
                    .row("The project costs", Words.cents(ledger.cost()));
        }
    }

    private void addOtherWay(Document report, Outcome instead) {
        Outcome outcome = why.result().outcome();
        Shifts shifts = new Shifts(setting, outcome, instead);
        report.heading("What would change");
        Decisions.add(
                report,
                words,
                setting.detail,
                shifts.issues().stream()
                        .sorted(Comparator.comparing(t -> t != issue))
                        .toList(),
                List.of(
                        new Decisions.Column("As decided", t -> words.cell(t, outcome.choice(t))),
                        new Decisions.Column("The other way", t -> words.cell(t, instead.choice(t)))));
        report.paragraph(Words.sentences(
                shifts.issues().size() == 1 ? "Nothing else would change." : "",
                Conditions.spent(instead)
                        .map(spent -> "The other way spends " + words.money(spent) + ", where the decision spends "
                                + words.money(Conditions.spent(outcome).orElseThrow()) + ".")
                        .orElse(""),
                "The other way would be " + shifts.effect() + "."));
        new Gets(
                        setting,
                        List.of(
                                new Gets.Shown("As decided", Palette.nth(0), outcome),
                                new Gets.Shown("The other way", Palette.NEUTRAL, instead)))
                .addTo(report);
    }
}
