package fairdecide.experiment.hunt;

import fairdecide.experiment.paper.PaperInstances;
import fairdecide.model.Goods;
import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance as kinds of issue and kinds of player, each repeated. Immutable. */
final class Kinds {
    static final int HIGHEST = 100;

    final Size size;
    /** A hash of the counts and values. A collision only makes the search skip an instance. */
    final long fingerprint;

    private final int[] issueCounts;
    private final int[] playerCounts;
    /** By kind of issue, kind of player and alternative. */
    private final int[][][] values;

    interface Values {
        int at(int issue, int player, int alternative);
    }

    /** Kinds with a count of 0 are left out, and values are brought into range. */
    Kinds(Size size, int[] issueCounts, int[] playerCounts, Values source) {
        this.size = size;
        int[] issues = present(issueCounts);
        int[] players = present(playerCounts);
        this.issueCounts = IntStream.of(issues).map(t -> issueCounts[t]).toArray();
        this.playerCounts = IntStream.of(players).map(i -> playerCounts[i]).toArray();
        values = new int[issues.length][players.length][size.alternatives()];
        long hash = issues.length;
        for (int t = 0; t < issues.length; t++) {
            for (int i = 0; i < players.length; i++) {
                for (int a = 0; a < size.alternatives(); a++) {
                    values[t][i][a] = Math.max(0, Math.min(HIGHEST, source.at(issues[t], players[i], a)));
                    hash = Seeds.mix(hash + values[t][i][a] + 1);
                }
                hash = Seeds.mix(Seeds.mix(hash + this.issueCounts[t]) + this.playerCounts[i]);
            }
        }
        fingerprint = hash;
    }

    private static int[] present(int[] counts) {
        return IntStream.range(0, counts.length).filter(k -> counts[k] > 0).toArray();
    }

    int issueKinds() {
        return issueCounts.length;
    }

    int playerKinds() {
        return playerCounts.length;
    }

    int issues() {
        return IntStream.of(issueCounts).sum();
    }

    int copiesOfIssue(int issue) {
        return issueCounts[issue];
    }

    int copiesOfPlayer(int player) {
        return playerCounts[player];
    }

    int kindOfPlayer(int position) {
        return repeated(playerCounts)[position];
    }

    boolean hasCountsOf(Kinds other) {
        return Arrays.equals(issueCounts, other.issueCounts) && Arrays.equals(playerCounts, other.playerCounts);
    }

    int value(int issue, int player, int alternative) {
        return values[issue][player][alternative];
    }

    int highest(int player) {
        return Stream.of(values)
                .flatMapToInt(issue -> IntStream.of(issue[player]))
                .max()
                .orElseThrow();
    }

    /** How many numbers other than 0 it takes to write the values down. */
    int entries() {
        return (int) Stream.of(values)
                .flatMap(Stream::of)
                .flatMapToInt(IntStream::of)
                .filter(value -> value > 0)
                .count();
    }

    Kinds withValues(Values fresh) {
        return new Kinds(size, issueCounts, playerCounts, fresh);
    }

    Kinds withValue(int issue, int player, int alternative, int fresh) {
        return withValues((t, i, a) -> t == issue && i == player && a == alternative ? fresh : value(t, i, a));
    }

    /** With a player's values in about the same proportions, and this for the highest. */
    Kinds rescaled(int player, int top) {
        int highest = Math.max(1, highest(player));
        return withValues(
                (t, i, a) -> i == player ? (2 * value(t, i, a) * top + highest) / (2 * highest) : value(t, i, a));
    }

    Kinds withCopies(int issue, int count) {
        int[] counts = issueCounts.clone();
        counts[issue] = count;
        return new Kinds(size, counts, playerCounts, this::value);
    }

    /** With so many issues of a further kind, which nobody values. */
    Kinds withBlankIssues(int count) {
        int[] counts = Arrays.copyOf(issueCounts, issueKinds() + 1);
        counts[issueKinds()] = count;
        return new Kinds(size, counts, playerCounts, (t, i, a) -> t == issueKinds() ? 0 : value(t, i, a));
    }

    /** With so many issues of one kind turned into another. One past the last kind is a new one, with the same values. */
    Kinds movingIssues(int from, int to, int count) {
        return new Kinds(
                size,
                moved(issueCounts, from, to, count),
                playerCounts,
                (t, i, a) -> value(t == issueKinds() ? from : t, i, a));
    }

    /** The same for players. */
    Kinds movingPlayers(int from, int to, int count) {
        return new Kinds(
                size,
                issueCounts,
                moved(playerCounts, from, to, count),
                (t, i, a) -> value(t, i == playerKinds() ? from : i, a));
    }

    private static int[] moved(int[] counts, int from, int to, int count) {
        int[] after = Arrays.copyOf(counts, counts.length + 1);
        after[from] -= count;
        after[to] += count;
        return after;
    }

    Instance instance() {
        int[] issues = repeated(issueCounts);
        int[] players = repeated(playerCounts);
        if (size.goods()) {
            return Goods.of(IntStream.of(players)
                    .mapToObj(i -> IntStream.of(issues).map(t -> value(t, i, 0)).toArray())
                    .toArray(int[][]::new));
        }
        return PaperInstances.numbered(
                players.length,
                issues.length,
                size.alternatives(),
                t -> IntStream.of(players).mapToObj(i -> values[issues[t]][i]).toArray(int[][]::new));
    }

    private static int[] repeated(int[] counts) {
        return IntStream.range(0, counts.length)
                .flatMap(kind -> IntStream.range(0, counts[kind]).map(copy -> kind))
                .toArray();
    }
}
