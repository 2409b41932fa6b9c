package fairdecide.search.tree;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/** The open options of a node of goods, grouped by the row that would get them, best value for money first. */
final class OpenGoods {
    final int[] start;
    /** Per row, what it has already, and the most that open side constraints might grant it. */
    final double[] base;

    /** Per row, how many of the open goods it may take at most. */
    final int[] room;

    final int[] slot;
    final int[] good;
    final double[] value;
    final double[] tag;
    final double[] valueForMoney;
    /** Among an offer and the later ones of its row. */
    final double[] largestValueFrom;

    final double[] lowestTagFrom;
    /** An earlier offer of the same row with the same value, or -1. A bundle may as well take that one first. */
    final int[] cheaperTwin;

    private final int[] latestWithValue = new int[256];
    /** How many of the node's open issues are goods. They come first. */
    int goods;

    OpenGoods(int rows, int options) {
        start = new int[rows + 2];
        base = new double[rows];
        room = new int[rows];
        Arrays.fill(room, Integer.MAX_VALUE);
        slot = new int[options];
        good = new int[options];
        value = new double[options];
        tag = new double[options];
        valueForMoney = new double[options];
        largestValueFrom = new double[options];
        cheaperTwin = new int[options];
        lowestTagFrom = new double[options];
    }

    void load(Node node, int goodsInProblem, int buyers, Capacities capacities) {
        Problem problem = node.problem;
        goods = node.issues;
        for (int i = 0; !capacities.isEmpty() && i < buyers; i++) {
            room[i] = capacities.room(node, i);
        }
        System.arraycopy(node.base, 0, base, 0, base.length);
        while (goods > 0 && node.issue(goods - 1) >= goodsInProblem) {
            grantMost(node, --goods, buyers);
        }
        Arrays.fill(start, 0);
        for (int at = 0; at < node.start[goods]; at++) {
            int entry = buyerEntry(problem, node.option[at], buyers);
            if (entry >= 0) {
                start[problem.row[entry] + 2]++;
            }
        }
        for (int i = 2; i < start.length; i++) {
            start[i] += start[i - 1];
        }
        for (int k = 0; k < goods; k++) {
            for (int at = node.start[k]; at < node.start[k + 1]; at++) {
                int entry = buyerEntry(problem, node.option[at], buyers);
                if (entry >= 0) {
                    int offer = start[problem.row[entry] + 1]++;
                    slot[offer] = at;
                    good[offer] = k;
                    value[offer] = problem.value[entry];
                }
            }
        }
    }

    /** An option benefits one buyer at most, whose entry comes first. Negative if there is none. */
    static int buyerEntry(Problem problem, int option, int buyers) {
        int entry = problem.firstEntry[option];
        return entry < problem.firstEntry[option + 1] && problem.row[entry] < buyers ? entry : -1;
    }

    /** A side issue concerns one buyer. */
    private void grantMost(Node node, int issue, int buyers) {
        Problem problem = node.problem;
        double most = 0;
        int buyer = 0;
        for (int at = node.start[issue]; at < node.start[issue + 1]; at++) {
            int entry = buyerEntry(problem, node.option[at], buyers);
            if (entry >= 0) {
                buyer = problem.row[entry];
                most = Math.max(most, problem.value[entry]);
            }
        }
        base[buyer] += most;
    }

    /** An insertion sort, since prices move little from one step to the next. */
    void reprice(int row, double[] perMoney, double[] tags) {
        for (int k = start[row]; k < start[row + 1]; k++) {
            int movedSlot = slot[k];
            int movedGood = good[k];
            double movedValue = value[k];
            double ratio = movedValue * perMoney[movedGood];
            int at = k;
            for (; at > start[row] && valueForMoney[at - 1] < ratio; at--) {
                slot[at] = slot[at - 1];
                good[at] = good[at - 1];
                value[at] = value[at - 1];
                tag[at] = tag[at - 1];
                valueForMoney[at] = valueForMoney[at - 1];
            }
            slot[at] = movedSlot;
            good[at] = movedGood;
            value[at] = movedValue;
            tag[at] = tags[movedGood];
            valueForMoney[at] = ratio;
        }
        double largest = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = start[row + 1] - 1; k >= start[row]; k--) {
            largest = value[k] > largest ? value[k] : largest;
            lowest = tag[k] < lowest ? tag[k] : lowest;
            largestValueFrom[k] = largest;
            lowestTagFrom[k] = lowest;
        }
        for (int k = start[row]; k < start[row + 1]; k++) {
            int bucket = (int) value[k] & (latestWithValue.length - 1);
            int latest = latestWithValue[bucket];
            cheaperTwin[k] = latest >= start[row] && latest < k && value[latest] == value[k] ? latest : -1;
            latestWithValue[bucket] = k;
        }
    }
}
