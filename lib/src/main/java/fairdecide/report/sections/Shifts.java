package fairdecide.report.sections;

import fairdecide.mechanisms.majority.Satisfaction;
import fairdecide.model.InputException;
import fairdecide.model.Outcome;
import fairdecide.report.wording.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Describes the step from one outcome of an instance to another: which decisions change, and who gains and who loses. */
public final class Shifts {
    private static final int MOST_NAMED = 12;
    private static final int MOST_WITH_FIGURES = 5;
    private static final int MOST_CHANGES = 6;

    private final Setting setting;
    private final Outcome from;
    private final Outcome to;

    /** The players who are better off and worse off, with the largest change in their percentage first. */
    final List<Integer> gainers;

    final List<Integer> losers;

    public Shifts(Setting setting, Outcome from, Outcome to) {
        if (!from.instance().equals(to.instance())) {
            throw new InputException("The two outcomes are of different instances. To compare those, use whatIf(...).");
        }
        this.setting = setting;
        this.from = from;
        this.to = to;
        gainers = moved(1);
        losers = moved(-1);
    }

    private List<Integer> moved(int sign) {
        List<Integer> moved = IntStream.range(0, setting.instance.playerCount())
                .filter(i -> to.units(i).compareTo(from.units(i)) == sign)
                .boxed()
                .toList();
        Satisfaction satisfaction = setting.satisfaction;
        return moved.size() > MOST_NAMED
                ? moved
                : moved.stream()
                        .sorted(Comparator.comparingDouble(
                                i -> sign * (satisfaction.part(from, i) - satisfaction.part(to, i))))
                        .toList();
    }

    /** The issues that are decided differently. */
    public List<Integer> issues() {
        return IntStream.range(0, setting.instance.issueCount())
                .filter(t -> from.choice(t) != to.choice(t))
                .boxed()
                .toList();
    }

    /** The changes, as in "choosing Oslo for City and Autumn for Season". A long list is cut short. */
    public String changes() {
        return changes(MOST_CHANGES);
    }

    /** The same, however many there are. */
    public String allChanges() {
        return changes(Integer.MAX_VALUE);
    }

    private String changes(int most) {
        Map<String, List<String>> byVerb = new TreeMap<>();
        for (int t : issues()) {
            byVerb.computeIfAbsent(setting.words.verb(t, to.choice(t)), verb -> new ArrayList<>())
                    .add(setting.words.object(t, to.choice(t)));
        }
        return byVerb.entrySet().stream()
                .map(verb -> verb.getKey() + " " + Words.list(verb.getValue(), most))
                .collect(Collectors.joining(", and "));
    }

    /** Who gains and who loses, as the end of a sentence such as "That would be ...". */
    public String effect() {
        if (gainers.isEmpty() && losers.isEmpty()) {
            return "neither better nor worse for anyone";
        }
        return "better for " + some(gainers) + (gainers.size() > 1 && !setting.isCrowd() ? ", and" : " and")
                + " worse for " + some(losers);
    }

    private String some(List<Integer> players) {
        int moved = gainers.size() + losers.size();
        return (moved > MOST_NAMED || setting.isCrowd()) && !players.isEmpty()
                ? setting.words.people(players.size())
                : Words.list(
                        players.stream()
                                .map(i -> moved > MOST_WITH_FIGURES ? Words.player(setting.instance, i) : withChange(i))
                                .toList(),
                        MOST_NAMED);
    }

    /** Points on different scales would invite a wrong comparison, so there the change is given in percentages. */
    private String withChange(int player) {
        return Words.player(setting.instance, player) + " ("
                + (setting.differentScales.isPresent()
                        ? "from " + setting.percent(from, player) + " to " + setting.percent(to, player)
                        : "by "
                                + setting.words.amount(to.utility(player)
                                        .subtract(from.utility(player))
                                        .abs()))
                + ")";
    }
}
