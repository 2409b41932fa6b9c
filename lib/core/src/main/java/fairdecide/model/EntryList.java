package fairdecide.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Utilities in the order in which they were set, packed into a {@link UtilityMatrix} in linear time. */
final class EntryList {
    private int size;
    private int[] player = new int[16];
    private int[] issue = new int[16];
    private int[] alternative = new int[16];
    private long[] numerator = new long[16];
    /** Empty while every value is whole; 0 stands for 1. */
    private long[] denominator = new long[0];

    private final Map<Integer, BigFraction> beyondLong = new HashMap<>();

    void add(int who, int where, int which, long value) {
        if (size == player.length) {
            int capacity = size + size / 2 + 1;
            player = Arrays.copyOf(player, capacity);
            issue = Arrays.copyOf(issue, capacity);
            alternative = Arrays.copyOf(alternative, capacity);
            numerator = Arrays.copyOf(numerator, capacity);
        }
        player[size] = who;
        issue[size] = where;
        alternative[size] = which;
        numerator[size++] = value;
    }

    void add(int who, int where, int which, BigFraction value) {
        if (value.getNumerator().bitLength() > 62 || value.getDenominator().bitLength() > 62) {
            beyondLong.put(size, value);
            add(who, where, which, 1);
            return;
        }
        add(who, where, which, Math.abs(value.getNumeratorAsLong()));
        long below = Math.abs(value.getDenominatorAsLong());
        if (below != 1) {
            if (denominator.length < size) {
                denominator = Arrays.copyOf(denominator, player.length);
            }
            denominator[size - 1] = below;
        }
    }

    UtilityMatrix pack(List<String> players, int issues, int mostAlternatives) {
        if (!isInOrder()) {
            int[] order = IntStream.range(0, size).toArray();
            order = isByPlayer() ? order : sortedBy(order, player, players.size());
            reorder(sortedBy(sortedBy(order, alternative, mostAlternatives), issue, issues));
        }
        int[] firstOption = new int[issues + 1];
        IntStream.Builder firstEntry = IntStream.builder();
        IntStream.Builder optionAlternative = IntStream.builder();
        int[] kept = new int[size];
        int count = 0;
        for (int at = 0; at < size; at++) {
            boolean replaced = at + 1 < size && player[at] == player[at + 1] && isSameOption(at, at + 1);
            if (replaced || numerator[at] == 0) {
                continue;
            }
            if (count == 0 || !isSameOption(kept[count - 1], at)) {
                firstEntry.add(count);
                optionAlternative.add(alternative[at]);
                firstOption[issue[at] + 1]++;
            }
            kept[count++] = at;
        }
        for (int t = 0; t < issues; t++) {
            firstOption[t + 1] += firstOption[t];
        }
        int[] owners = new int[count];
        Arrays.setAll(owners, e -> player[kept[e]]);
        return new UtilityMatrix(
                firstOption,
                optionAlternative.build().toArray(),
                firstEntry.add(count).build().toArray(),
                owners,
                units(players, owners, kept));
    }

    /** Each step through the order misses the cache, and a loop that does nothing else overlaps the misses. */
    private void reorder(int[] order) {
        player = gathered(player, order);
        issue = gathered(issue, order);
        alternative = gathered(alternative, order);
        numerator = gathered(numerator, order);
        denominator = denominator.length == 0 ? denominator : gathered(Arrays.copyOf(denominator, size), order);
        Map<Integer, BigFraction> large = new HashMap<>(beyondLong);
        beyondLong.clear();
        for (int at = 0; at < size && !large.isEmpty(); at++) {
            BigFraction value = large.remove(order[at]);
            if (value != null) {
                beyondLong.put(at, value);
            }
        }
    }

    private static int[] gathered(int[] values, int[] order) {
        int[] gathered = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            gathered[k] = values[order[k]];
        }
        return gathered;
    }

    private static long[] gathered(long[] values, int[] order) {
        long[] gathered = new long[order.length];
        for (int k = 0; k < order.length; k++) {
            gathered[k] = values[order[k]];
        }
        return gathered;
    }

    private Units units(List<String> players, int[] owners, int[] kept) {
        try {
            if (beyondLong.isEmpty()) {
                return Units.ofSmall(players.size(), owners, e -> numerator[kept[e]], e -> denominator(kept[e]));
            }
        } catch (ArithmeticException overflow) {
            // The slow way takes any size.
        }
        return Units.ofAny(players, owners, e -> value(kept[e]));
    }

    private long denominator(int at) {
        return at < denominator.length ? Math.max(1, denominator[at]) : 1;
    }

    private BigFraction value(int at) {
        BigFraction large = beyondLong.get(at);
        if (large == null) {
            return BigFraction.of(numerator[at], denominator(at));
        }
        return BigFraction.of(large.getNumerator().abs(), large.getDenominator().abs());
    }

    private boolean isSameOption(int a, int b) {
        return issue[a] == issue[b] && alternative[a] == alternative[b];
    }

    private boolean isInOrder() {
        for (int b = 1; b < size; b++) {
            int a = b - 1;
            int[] key = issue[a] != issue[b] ? issue : alternative[a] != alternative[b] ? alternative : player;
            if (key[a] > key[b]) {
                return false;
            }
        }
        return true;
    }

    private boolean isByPlayer() {
        int at = 1;
        while (at < size && player[at - 1] <= player[at]) {
            at++;
        }
        return at >= size;
    }

    /** A stable counting sort. */
    private static int[] sortedBy(int[] order, int[] key, int keys) {
        int[] next = new int[keys + 1];
        for (int at : order) {
            next[key[at] + 1]++;
        }
        for (int k = 0; k < keys; k++) {
            next[k + 1] += next[k];
        }
        int[] sorted = new int[order.length];
        for (int at : order) {
            sorted[next[key[at]]++] = at;
        }
        return sorted;
    }
}
