package fairdecide.report.wording;

import fairdecide.model.Instance;
import fairdecide.model.UtilityMatrix;
import fairdecide.model.rules.Projects;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The natural words for one instance. The same model stands for a sheet of scores, a vote, a Polis conversation, a
 * division of goods and a budget election, and the members of each know its parts by other names.
 */
public final class Vocabulary {
    /** What a utility counts. */
    public enum Measure {
        POINTS,
        /** Every utility is 0 or 1. */
        VOTES,
        /** A project's utility is its cost. */
        MONEY
    }

    private static final int MOST_UNNUMBERED = 12;

    public final Instance instance;
    public final Measure measure;
    /** Present if the instance is an election in which each issue is a project to fund or to skip. */
    public final Optional<Projects> projects;

    /** The nouns for a player and an issue. */
    public final String person;

    public final String issue;

    private final Map<String, String> idOfIssue = new HashMap<>();

    public Vocabulary(Instance instance) {
        this.instance = instance;
        projects = Projects.of(instance);
        measure = measure(instance, projects);
        boolean statements = measure == Measure.VOTES
                && IntStream.range(0, instance.issueCount())
                        .allMatch(t -> instance.alternatives(t).equals(List.of("agree", "disagree")));
        issue = instance.isGoods() ? "item" : projects.isPresent() ? "project" : statements ? "statement" : "question";
        person = statements
                ? "participant"
                : measure != Measure.POINTS || (projects.isPresent() && Players.areCrowd(instance))
                        ? "voter"
                        : "person";
        instance.origin().ids().forEach((id, name) -> idOfIssue.put(name, id));
    }

    private static Measure measure(Instance instance, Optional<Projects> projects) {
        if (instance.isGoods() || instance.matrix().entryCount() == 0) {
            return Measure.POINTS;
        }
        if (everyUtilityIs(instance, t -> BigFraction.ONE)) {
            return Measure.VOTES;
        }
        return projects.isPresent() && everyUtilityIs(instance, t -> projects.get().cost[t])
                ? Measure.MONEY
                : Measure.POINTS;
    }

    private static boolean everyUtilityIs(Instance instance, IntFunction<BigFraction> ofIssue) {
        UtilityMatrix matrix = instance.matrix();
        // An election has up to a million entries, so fractions are only for those that whole numbers do not confirm.
        long[] unit = new long[instance.playerCount()];
        Arrays.setAll(unit, i -> matrix.isNarrow() ? wholeOrZero(matrix.unit(i)) : 0);
        for (int t = 0; t < instance.issueCount(); t++) {
            BigFraction value = ofIssue.apply(t);
            long whole = wholeOrZero(value);
            int end = matrix.firstEntry(matrix.firstOption(t + 1));
            for (int e = matrix.firstEntry(matrix.firstOption(t)); e < end; e++) {
                long hers = unit[matrix.player(e)];
                boolean confirmed = hers > 0 && whole % hers == 0 && whole / hers == matrix.narrowUnits(e);
                if (!confirmed && matrix.utility(e).compareTo(value) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long wholeOrZero(BigFraction value) {
        return value.getDenominator().equals(BigInteger.ONE)
                        && value.getNumerator().bitLength() < Long.SIZE
                ? value.getNumerator().longValue()
                : 0;
    }

    /** Whether each person's scores add up to 1, as they do after {@link Instance#normalized}. */
    public boolean isNormalized() {
        return measure == Measure.POINTS
                && instance.matrix().entryCount() > 0
                && IntStream.range(0, instance.playerCount())
                        .allMatch(i -> instance.shares().best(i).compareTo(BigFraction.ONE) <= 0)
                && instance.normalized().equals(instance);
    }

    public String people() {
        return Words.plural(person);
    }

    public String people(long count) {
        return Words.counted(count, person);
    }

    public String issues(long count) {
        return Words.counted(count, issue);
    }

    /** What a person has more or less of, as in "points". */
    public String units() {
        return switch (measure) {
            case POINTS -> "points";
            case VOTES -> "winning votes";
            case MONEY -> "benefits";
        };
    }

    /** A utility with its unit. */
    public String amount(BigFraction utility) {
        String units = utility.abs().isOne() ? units().replaceFirst("s$", "") : units();
        return measure == Measure.MONEY ? money(utility) : Words.number(utility) + " " + units;
    }

    /** Says what a utility counts. */
    public String meaning() {
        return switch (measure) {
            case MONEY -> "A voter's benefit is the money spent on the projects that they voted for.";
            case VOTES ->
                projects.isPresent()
                        ? "A voter has one winning vote for each funded project that they voted for."
                        : "A " + person + " has one winning vote for each " + issue + " that is decided as they voted.";
            case POINTS ->
                "A " + person + "'s points are the sum of their own scores for "
                        + (instance.isGoods()
                                ? "the items that they receive."
                                : projects.isPresent() ? "the funded projects." : "the chosen options.");
        };
    }

    /** The most that a person could get, to follow "of". */
    public String best() {
        return instance.isGoods() && !instance.isConstrained()
                ? "what all the items together are worth to them"
                : "what they would get if they could make every choice themselves" + within();
    }

    /** Defines the word "best". */
    public String bestMeans() {
        return "A " + person + "'s \"best\" means " + best() + ".";
    }

    /** As in " within the budget", or nothing. */
    public String within() {
        boolean budget = instance.budget().isPresent();
        boolean others = instance.constraints().size() > (budget ? 1 : 0);
        return !instance.isConstrained()
                ? ""
                : " within the "
                        + (budget && others ? "budget and the other conditions" : budget ? "budget" : "conditions");
    }

    public String money(BigFraction amount) {
        return (Words.cents(amount) + " " + instance.origin().currency()).strip();
    }

    /** A column's heading, with the currency if there is one. */
    public String inMoney(String heading) {
        return instance.origin().currency().isEmpty()
                ? heading
                : heading + " (" + instance.origin().currency() + ")";
    }

    /** Whether issues have a {@link #number} by which a command can name them. */
    public boolean hasNumbers() {
        return !idOfIssue.isEmpty() || instance.issueCount() > MOST_UNNUMBERED;
    }

    /** The file's own number for an issue, as in "id 17", or else its position, as in "#3". */
    public String number(int t) {
        String id = idOfIssue.get(instance.issues().get(t));
        return id != null ? "id " + id : "#" + (t + 1);
    }

    /** An issue as it stands in a sentence. */
    public String name(int t) {
        return Words.name(instance.issues().get(t)) + (idOfIssue.isEmpty() ? "" : " (" + number(t) + ")");
    }

    /** An alternative as it stands in a sentence. For a good that is a person. */
    public String name(int t, int alternative) {
        return instance.isGoods()
                ? Words.player(instance, alternative)
                : Words.name(instance.alternatives(t).get(alternative));
    }

    public boolean funds(int t, int alternative) {
        return projects.isPresent() && projects.get().fund[t] == alternative;
    }

    /** An alternative as it stands in a table. */
    public String cell(int t, int alternative) {
        return projects.isEmpty()
                ? Words.alternative(instance, t, alternative)
                : funds(t, alternative) ? "funded" : "not funded";
    }

    /** One decision, as in "choosing Oslo for City", "giving Piano to Ann" and "funding Library". */
    public String decision(int t, int alternative) {
        return verb(t, alternative) + " " + object(t, alternative);
    }

    /** The first part of a {@link #decision}, which a list of decisions need not repeat. */
    public String verb(int t, int alternative) {
        return projects.isEmpty()
                ? (instance.isGoods() ? "giving" : "choosing")
                : funds(t, alternative) ? "funding" : "leaving out";
    }

    /** The rest of a {@link #decision}. */
    public String object(int t, int alternative) {
        if (projects.isPresent()) {
            return name(t);
        }
        return instance.isGoods() ? name(t) + " to " + name(t, alternative) : name(t, alternative) + " for " + name(t);
    }
}
