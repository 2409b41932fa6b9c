package fairdecide.search.tree;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/** The open options of a node of goods, grouped by the row that would get them, best value for money first. */
final class OpenGoods {
    /** Who takes a seat decides more than who takes a good. */
    private static final double SEAT_PRIORITY = 1000;

    final int[] start;
    /** Per row, what it has already. */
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
    /** What has a price: the goods, and then the seats of each side row that an open option draws on. */
    int wares;

    final int[] seatRow;
    final double[] seats;
    /** Per row, where the open options of its side issue start. It must take one of them, if it has any. */
    final int[] firstGrant;

    final int[] grantSlot;
    final double[] grantValue;
    /** The seat that a grant takes, or -1. */
    final int[] grantWare;

    final double[] grantTag;

    OpenGoods(int rows, int options, int sideOptions) {
        seatRow = new int[rows];
        seats = new double[rows];
        firstGrant = new int[rows + 1];
        grantSlot = new int[sideOptions];
        grantValue = new double[sideOptions];
        grantWare = new int[sideOptions];
        grantTag = new double[sideOptions];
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

    void load(Node node, Demand demand, Capacities capacities) {
        int buyers = demand.buyers;
        Problem problem = node.problem;
        goods = node.issues;
        for (int i = 0; !capacities.isEmpty() && i < buyers; i++) {
            room[i] = capacities.room(node, i);
        }
        System.arraycopy(node.base, 0, base, 0, base.length);
        while (goods > 0 && node.issue(goods - 1) >= demand.goods) {
            goods--;
        }
        loadGrants(node, demand);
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

    /** The side issues come in the order of their buyers, one each. An option grants her some value for a seat, or does nothing. */
    private void loadGrants(Node node, Demand demand) {
        Problem problem = node.problem;
        wares = goods;
        int count = 0;
        int buyer = 0;
        for (int k = goods; k < node.issues; k++) {
            for (int next = problem.row[problem.firstEntry[node.option[node.start[k]]]]; buyer <= next; buyer++) {
                firstGrant[buyer] = count;
            }
            for (int at = node.start[k]; at < node.start[k + 1]; at++) {
                int entry = buyerEntry(problem, node.option[at], demand.buyers);
                grantSlot[count] = at;
                grantValue[count] = entry < 0 ? 0 : problem.value[entry];
                grantWare[count++] = entry < 0 ? -1 : seatWare(node, problem.row[entry + 1], demand);
            }
        }
        Arrays.fill(firstGrant, buyer, firstGrant.length, count);
    }

    private int seatWare(Node node, int row, Demand demand) {
        int ware = goods;
        while (ware < wares && seatRow[ware - goods] != row) {
            ware++;
        }
        seatRow[ware - goods] = row;
        seats[ware - goods] = Math.max(0, node.base[row] - demand.floor(row));
        wares = Math.max(wares, ware + 1);
        return ware;
    }

    /** A node keeps the price of a seat as its row's weight. */
    void readPrices(Node node, double[] price) {
        System.arraycopy(node.price, 0, price, 0, goods);
        for (int ware = goods; ware < wares; ware++) {
            price[ware] = node.weight[seatRow[ware - goods]];
        }
    }

    /** A side issue's price serves only to choose where to branch. */
    void writePrices(double[] price, Node node) {
        System.arraycopy(price, 0, node.price, 0, goods);
        for (int ware = goods; ware < wares; ware++) {
            node.weight[seatRow[ware - goods]] = price[ware];
        }
        for (int k = goods; k < node.issues; k++) {
            node.price[k] = SEAT_PRIORITY * price[grantWare[node.start[k] - node.start[goods]]];
        }
    }

    /** An insertion sort, since prices move little from one step to the next. */
    void reprice(int row, double[] perMoney, double[] tags) {
        for (int k = firstGrant[row]; k < firstGrant[row + 1]; k++) {
            grantTag[k] = grantWare[k] < 0 ? 0 : tags[grantWare[k]];
        }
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
