package fairdecide.report.wording;

import fairdecide.mechanisms.Lottery;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.Shares;
import fairdecide.model.rules.Weights;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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

    /** Everyone in input order if there is room; else those with the least of their proportional share. */
    public static List<Integer> worstOff(Outcome outcome, int room) {
        return worstOff(outcome.instance(), outcome::utility, room);
    }

    public static List<Integer> worstOff(Lottery lottery, int room) {
        return worstOff(lottery.instance(), i -> BigFraction.from(lottery.expectedUtility(i)), room);
    }

    private static List<Integer> worstOff(Instance instance, IntFunction<BigFraction> utility, int room) {
        List<Integer> all = IntStream.range(0, instance.playerCount()).boxed().toList();
        if (all.size() <= room) {
            return all;
        }
        Shares shares = instance.shares();
        List<Ratio> ratios = all.stream()
                .map(i -> Ratio.of(utility.apply(i), shares.prop(i)))
                .toList();
        return all.stream()
                .sorted(Comparator.comparing(ratios::get))
                .limit(room)
                .toList();
    }

    /** Where to put a table of so many players: a crowd is folded, and can be searched. */
    public static Document tableIn(Document report, int players) {
        return players > MOST_IN_BRIEF
                ? report.fold("Show all " + players + " players", "Find your name or number")
                : report;
    }

    public static void noteHidden(Document report, int shown, Instance instance) {
        if (shown < instance.playerCount()) {
            report.paragraph("These are the " + shown + " worst off of " + instance.playerCount()
                    + " players, by their proportional share; --all shows everyone.");
        }
    }

    /** Orders players by the size of their change, up or down. */
    public static Comparator<Integer> largestFirst(List<BigFraction> changes) {
        return Comparator.comparing(i -> changes.get(i).abs(), Comparator.reverseOrder());
    }

    /** Who gains and who loses between two outcomes of one instance, in a sentence. */
    public static String shifts(Outcome from, Outcome to) {
        int better = 0;
        int worse = 0;
        for (int i = 0; i < to.instance().playerCount(); i++) {
            int order = to.utility(i).compareTo(from.utility(i));
            better += order > 0 ? 1 : 0;
            worse += order < 0 ? 1 : 0;
        }
        if (better + worse > MOST_IN_BRIEF) {
            return "Better off: " + Names.counted(better, "player") + ". Worse off: " + worse + ".";
        }
        List<String> gains = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        List<BigFraction> changes = IntStream.range(0, to.instance().playerCount())
                .mapToObj(i -> to.utility(i).subtract(from.utility(i)))
                .toList();
        IntStream.range(0, changes.size())
                .filter(i -> changes.get(i).signum() != 0)
                .boxed()
                .sorted(largestFirst(changes))
                .forEach(i -> (changes.get(i).signum() > 0 ? gains : losses)
                        .add(Words.player(to.instance(), i) + " (" + Words.signed(changes.get(i)) + ")"));
        return "Better off: " + Words.list(gains) + ". Worse off: " + Words.list(losses) + ".";
    }
}
