package fairdecide.io.formats;

import fairdecide.io.layout.ReadSettings;
import fairdecide.io.layout.Reading;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import fairdecide.model.UtilityMatrix;
import fairdecide.model.rules.Carried;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The reading options that change an instance once it is read, whatever its format. */
public final class Reshaping {
    private record Entry(int player, int issue, int alternative, BigFraction utility) {}

    private Reshaping() {}

    public static Instance apply(Instance read, Reading reading) {
        ReadSettings options = reading.options;
        Instance instance = read;
        if (!reading.ranked.isEmpty()) {
            reading.use("--ranks");
            boolean all = read.isGoods() || reading.ranked.cardinality() == read.issueCount();
            reading.remarks.add((all
                            ? "A"
                            : "Under "
                                    + Reading.listed(reading.ranked.stream()
                                            .mapToObj(read.issues()::get)
                                            .toList()) + ", a")
                    + " place is worth the number of "
                    + (read.isGoods() && options.oneIssue == null ? "goods" : "alternatives") + " below it.");
            instance = fromPlaces(instance, reading.ranked);
        }
        if (options.oneIssue != null && instance.isGoods()) {
            if (read.isConstrained()) {
                throw new InputException(
                        "its constraints are on goods, which --one-issue does away with. Leave one or the other out.");
            }
            reading.use("--one-issue");
            instance = asOneIssue(instance, options.oneIssue);
        }
        reading.use("--min-votes");
        instance = options.minVotes > 0 ? withoutQuietPlayers(instance, reading) : instance;
        return read.weights().areOnes() && !read.isConstrained() ? instance : Carried.over(read, instance, false);
    }

    private static Stream<Entry> entries(Instance instance, int issue) {
        UtilityMatrix matrix = instance.matrix();
        return IntStream.range(matrix.firstOption(issue), matrix.firstOption(issue + 1))
                .boxed()
                .flatMap(option -> IntStream.range(matrix.firstEntry(option), matrix.firstEntry(option + 1))
                        .mapToObj(e ->
                                new Entry(matrix.player(e), issue, matrix.alternative(option), matrix.utility(e))));
    }

    private static Stream<Entry> entries(Instance instance) {
        return IntStream.range(0, instance.issueCount()).boxed().flatMap(issue -> entries(instance, issue));
    }

    /** A builder with the issues of an instance and some of its players. */
    private static InstanceBuilder like(Instance instance, List<String> players) {
        InstanceBuilder builder = instance.isGoods() ? Instance.goodsBuilder() : Instance.builder();
        players.forEach(builder::addPlayer);
        for (int t = 0; t < instance.issueCount(); t++) {
            builder.issue(
                    instance.issues().get(t),
                    instance.isGoods()
                            ? new String[0]
                            : instance.alternatives(t).toArray(String[]::new));
        }
        return builder;
    }

    /** A player ranks all the goods together, or the alternatives of each issue. What has no place is below all that have one. */
    private static Instance fromPlaces(Instance instance, BitSet ranked) {
        InstanceBuilder builder = like(instance, instance.players());
        boolean goods = instance.isGoods();
        for (int t = 0; t < (goods ? 1 : instance.issueCount()); t++) {
            Stream<Entry> entries = goods ? entries(instance) : entries(instance, t);
            if (!ranked.get(t)) {
                entries.forEach(entry -> builder.set(entry.player, entry.issue, entry.alternative, entry.utility));
                continue;
            }
            int count = goods ? instance.issueCount() : instance.alternatives(t).size();
            for (List<Entry> own :
                    entries.collect(Collectors.groupingBy(Entry::player)).values()) {
                TreeMap<BigFraction, List<Entry>> byPlace =
                        own.stream().collect(Collectors.groupingBy(Entry::utility, TreeMap::new, Collectors.toList()));
                long below = count;
                for (List<Entry> tied : byPlace.values()) {
                    below -= tied.size();
                    for (Entry entry : tied) {
                        builder.set(entry.player, entry.issue, entry.alternative, below);
                    }
                }
            }
        }
        return builder.build();
    }

    private static Instance asOneIssue(Instance goods, String issue) {
        InstanceBuilder builder = Instance.builder().issue(issue, goods.issues().toArray(String[]::new));
        goods.players().forEach(builder::addPlayer);
        entries(goods).forEach(entry -> builder.set(entry.player, 0, entry.issue, entry.utility));
        return builder.build();
    }

    private static Instance withoutQuietPlayers(Instance instance, Reading reading) {
        int[] votes = new int[instance.playerCount()];
        for (int t = 0; t < instance.issueCount(); t++) {
            entries(instance, t).mapToInt(Entry::player).distinct().forEach(player -> votes[player]++);
        }
        int fewest = reading.options.minVotes;
        int[] kept = IntStream.range(0, votes.length)
                .filter(player -> votes[player] >= fewest)
                .toArray();
        if (kept.length == 0) {
            throw new InputException("no player has a preference on " + Names.counted(fewest, "issue")
                    + ". Lower --min-votes to " + Arrays.stream(votes).max().orElse(0) + " or less.");
        }
        reading.remarks.add("Left out " + Names.counted(votes.length - (long) kept.length, "player")
                + " with a preference on fewer than " + Names.counted(fewest, "issue") + ".");
        InstanceBuilder builder = like(
                instance, IntStream.of(kept).mapToObj(instance.players()::get).toList());
        entries(instance).forEach(entry -> {
            int player = Arrays.binarySearch(kept, entry.player);
            if (player >= 0) {
                builder.set(player, entry.issue, instance.isGoods() ? player : entry.alternative, entry.utility);
            }
        });
        return builder.build();
    }
}
