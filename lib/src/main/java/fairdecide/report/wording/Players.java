package fairdecide.report.wording;

import fairdecide.model.Instance;
import fairdecide.model.rules.Weights;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Decides which players a report names. A small group is listed in full, while a crowd is counted or cut to its worst off. */
public final class Players {
    private static final int MOST_IN_BRIEF = 30;
    private static final int WORST_IN_BRIEF = 10;

    private Players() {}

    /** Whether the players are too many to read one by one. */
    public static boolean areCrowd(Instance instance) {
        return areCrowd(instance.playerCount());
    }

    public static boolean areCrowd(int players) {
        return players > MOST_IN_BRIEF;
    }

    /** Whether nobody would get a turn for sure, so that most shares are 0. */
    public static boolean outnumberIssues(Instance instance) {
        Weights weights = instance.weights();
        BigInteger heaviest = weights.areEqual()
                ? BigInteger.ONE
                : IntStream.range(0, instance.playerCount())
                        .mapToObj(weights::whole)
                        .reduce(BigInteger.ONE, BigInteger::max);
        return heaviest.multiply(BigInteger.valueOf(instance.issueCount())).compareTo(weights.total) < 0;
    }

    /** Whether nobody has a preference on more than one issue. */
    public static boolean careAboutOneIssue(Instance instance) {
        return IntStream.range(0, instance.playerCount())
                .allMatch(i -> instance.tops().count(i) <= 1);
    }

    /** How many of an instance's players to show. */
    public static int room(Instance instance, Report.Detail detail) {
        return detail == Report.Detail.BRIEF && areCrowd(instance) ? WORST_IN_BRIEF : instance.playerCount();
    }

    /** Everyone in input order if there is room, and otherwise those whose key is lowest. */
    public static List<Integer> lowest(Instance instance, IntToDoubleFunction key, int room) {
        List<Integer> all = IntStream.range(0, instance.playerCount()).boxed().toList();
        if (all.size() <= room) {
            return all;
        }
        double[] keys = IntStream.range(0, all.size()).mapToDouble(key).toArray();
        return all.stream()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .limit(room)
                .toList();
    }

    /** Where to put a table of so many players. A crowd is folded, and can be searched. */
    public static Document tableIn(Document report, Vocabulary words, int players) {
        return areCrowd(players)
                ? report.fold("Show all " + words.people(players), "Find your name or number")
                : report;
    }

    /** Says so if a table has only some of the players. */
    public static void noteHidden(Document report, Vocabulary words, int shown, String which) {
        if (shown < words.instance.playerCount()) {
            report.paragraph("Of the " + words.people(words.instance.playerCount()) + ", these are the " + shown + " "
                    + which + ". Add --all to see everyone.");
        }
    }

    public static String names(Instance instance, List<Integer> players) {
        return Words.list(players.stream().map(i -> Words.player(instance, i)).toList());
    }

    /**
     * Two people who plainly used different scales, so that a sum of their points says little. One has both a largest
     * score and a best total at least twice as high as the other's. A crowd's points are never added up, so it is not examined.
     */
    public static Optional<String> differentScales(Vocabulary words) {
        Instance instance = words.instance;
        if (words.measure != Vocabulary.Measure.POINTS
                || areCrowd(instance)
                || instance.tops().caring() == 0) {
            return Optional.empty();
        }
        List<Integer> caring = IntStream.range(0, instance.playerCount())
                .filter(i -> instance.tops().count(i) > 0)
                .boxed()
                .toList();
        Function<Integer, BigFraction> largest =
                i -> instance.matrix().unit(i).multiply(instance.tops().units(i, 0));
        Function<Integer, BigFraction> total = instance.shares()::best;
        int low = Collections.min(caring, Comparator.comparing(largest).thenComparing(total));
        int high = Collections.max(caring, Comparator.comparing(largest).thenComparing(total));
        return Stream.of(largest, total)
                        .allMatch(size ->
                                size.apply(high).compareTo(size.apply(low).multiply(2)) >= 0)
                ? Optional.of("the highest score that " + Words.player(instance, low) + " gave is "
                        + Words.number(largest.apply(low)) + ", and the highest that " + Words.player(instance, high)
                        + " gave is " + Words.number(largest.apply(high)))
                : Optional.empty();
    }
}
