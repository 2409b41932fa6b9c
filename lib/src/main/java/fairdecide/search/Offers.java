package fairdecide.search;

import java.util.Arrays;

/** The open options of a node of goods, grouped by the row that would get them, best value for money first. */
final class Offers {
    final int[] start;
    /** Per row, what it has already, and the most that open side constraints might grant it. */
    final double[] base;

    final int[] place;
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

    Offers(int rows, int options) {
        start = new int[rows + 2];
        base = new double[rows];
        place = new int[options];
        good = new int[options];
        value = new double[options];
        tag = new double[options];
        valueForMoney = new double[options];
        largestValueFrom = new double[options];
        cheaperTwin = new int[options];
        lowestTagFrom = new double[options];
    }

    void load(Node node, int goodsInProblem) {
        Problem problem = node.problem;
        goods = node.issues;
        System.arraycopy(node.base, 0, base, 0, base.length);
        while (goods > 0 && problem.issueOf[node.option[node.start[goods - 1]]] >= goodsInProblem) {
            grantMost(node, --goods);
        }
        Arrays.fill(start, 0);
        for (int at = 0; at < node.start[goods]; at++) {
            start[problem.row[node.option[at]] + 2]++;
        }
        for (int i = 2; i < start.length; i++) {
            start[i] += start[i - 1];
        }
        for (int k = 0; k < goods; k++) {
            for (int at = node.start[k]; at < node.start[k + 1]; at++) {
                // Among goods, option and entry have the same number.
                int offer = start[problem.row[node.option[at]] + 1]++;
                place[offer] = at;
                good[offer] = k;
                value[offer] = problem.value[node.option[at]];
            }
        }
    }

    /** A side issue concerns one buyer, whose entry comes first in each option that has entries. */
    private void grantMost(Node node, int issue) {
        Problem problem = node.problem;
        double most = 0;
        int buyer = 0;
        for (int at = node.start[issue]; at < node.start[issue + 1]; at++) {
            int entry = problem.firstEntry[node.option[at]];
            if (entry < problem.firstEntry[node.option[at] + 1]) {
                buyer = problem.row[entry];
                most = Math.max(most, problem.value[entry]);
            }
        }
        base[buyer] += most;
    }

    /** An insertion sort, since prices move little from one step to the next. */
    void reprice(int row, double[] perMoney, double[] tags) {
        for (int k = start[row]; k < start[row + 1]; k++) {
            int movedPlace = place[k];
            int movedGood = good[k];
            double movedValue = value[k];
            double ratio = movedValue * perMoney[movedGood];
            int at = k;
            for (; at > start[row] && valueForMoney[at - 1] < ratio; at--) {
                place[at] = place[at - 1];
                good[at] = good[at - 1];
                value[at] = value[at - 1];
                tag[at] = tag[at - 1];
                valueForMoney[at] = valueForMoney[at - 1];
            }
            place[at] = movedPlace;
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
            int slot = (int) value[k] & (latestWithValue.length - 1);
            int latest = latestWithValue[slot];
            cheaperTwin[k] = latest >= start[row] && latest < k && value[latest] == value[k] ? latest : -1;
            latestWithValue[slot] = k;
        }
    }
}
