package fairdecide.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each player, the issues that she cares about, ranked by the most that she can get from them (her <em>top</em>),
 * with equal tops in input order. Ranks count from 0. For algorithms; not promised to users.
 */
public final class Tops {
    private final UtilityMatrix matrix;
    private final int[] start;
    private final int[] issue;
    private final int[] entry;
    /** Per player, the sum of her tops, if the matrix is narrow. */
    private final long[] narrowTotal;

    Tops(Instance instance) {
        matrix = instance.matrix();
        int players = instance.playerCount();
        start = new int[players + 1];
        int[] latestIssue = new int[players];
        Arrays.fill(latestIssue, -1);
        for (int t = 0; t < instance.issueCount(); t++) {
            countCaring(t, latestIssue);
        }
        for (int i = 0; i < players; i++) {
            start[i + 1] += start[i];
        }
        issue = new int[start[players]];
        entry = new int[start[players]];
        int[] next = start.clone();
        for (int t = 0; t < instance.issueCount(); t++) {
            collect(t, next);
        }
        narrowTotal = new long[matrix.isNarrow() ? players : 0];
        for (int i = 0; i < players; i++) {
            rank(start[i], start[i + 1]);
        }
        Arrays.setAll(narrowTotal, i -> sum(i, 0, 1).longValue());
    }

    /** How many issues have a positive top for the player. */
    public int count(int player) {
        return start[player + 1] - start[player];
    }

    /** How many players have any preference. */
    public long caring() {
        return IntStream.range(0, start.length - 1).filter(i -> count(i) > 0).count();
    }

    public int issue(int player, int rank) {
        return issue[start[player] + rank];
    }

    /** The top at a rank, in the player's units; 0 from {@link #count} on. */
    public BigInteger units(int player, int rank) {
        return rank < count(player) ? matrix.units(entry[start[player] + rank]) : BigInteger.ZERO;
    }

    /** The sum of all of a player's tops, in her units. */
    public BigInteger total(int player) {
        return matrix.isNarrow() ? BigInteger.valueOf(narrowTotal[player]) : sum(player, 0, 1);
    }

    /** The sum of the tops at every {@code step}-th rank from the first given. */
    BigInteger sum(int player, int first, int step) {
        long small = 0;
        BigInteger large = BigInteger.ZERO;
        for (int at = start[player] + first; at < start[player + 1]; at += step) {
            if (matrix.isNarrow()) {
                small += matrix.narrowUnits(entry[at]);
            } else {
                large = large.add(matrix.units(entry[at]));
            }
        }
        return large.add(BigInteger.valueOf(small));
    }

    private int firstEntry(int t) {
        return matrix.firstEntry(matrix.firstOption(t));
    }

    private void countCaring(int t, int[] latestIssue) {
        for (int e = firstEntry(t), end = firstEntry(t + 1); e < end; e++) {
            int i = matrix.player(e);
            if (latestIssue[i] != t) {
                latestIssue[i] = t;
                start[i + 1]++;
            }
        }
    }

    private void collect(int t, int[] next) {
        for (int e = firstEntry(t), end = firstEntry(t + 1); e < end; e++) {
            int i = matrix.player(e);
            int last = next[i] - 1;
            if (last < start[i] || issue[last] != t) {
                issue[next[i]] = t;
                entry[next[i]++] = e;
            } else if (matrix.compare(e, entry[last]) > 0) {
                entry[last] = e;
            }
        }
    }

    private void rank(int from, int to) {
        int ranked = from + 1;
        while (ranked < to && matrix.compare(entry[ranked - 1], entry[ranked]) >= 0) {
            ranked++;
        }
        if (ranked >= to) {
            // As votes always are.
            return;
        }
        int[] issues = Arrays.copyOfRange(issue, from, to);
        int[] entries = Arrays.copyOfRange(entry, from, to);
        int[] order = descending(entries);
        for (int k = 0; k < order.length; k++) {
            issue[from + k] = issues[order[k]];
            entry[from + k] = entries[order[k]];
        }
    }

    private int[] descending(int[] entries) {
        long[] keys = new long[entries.length];
        for (int k = 0; k < keys.length; k++) {
            if (!matrix.isNarrow() || matrix.narrowUnits(entries[k]) > Integer.MAX_VALUE) {
                return IntStream.range(0, entries.length)
                        .boxed()
                        .sorted((a, b) -> matrix.compare(entries[b], entries[a]))
                        .mapToInt(Integer::intValue)
                        .toArray();
            }
            // Value and position in one long sort several times faster than boxed positions.
            keys[k] = (-matrix.narrowUnits(entries[k]) << Integer.SIZE) + k;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, k -> (int) keys[k]);
        return order;
    }
}
