package fairdecide.search.prices;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/** The open options of a node of goods, grouped by the row that would get them, best value for money first. */
final class KnapsackItems {
    /** Who takes a seat decides more than who takes a good. */
    private static final double EXEMPTION_PRIORITY = 1000;

    final int[] start;
    /** Per row, what it has already. */
    final double[] fixedTotal;

    /** Per row, how many of the open goods it may take at most. */
    final int[] capacity;

    final int[] slot;
    final int[] good;
    final double[] value;
    final double[] cost;
    final double[] valueForMoney;
    /** Among an offer and the later ones of its row. */
    final double[] maxValueFrom;

    final double[] minCostFrom;
    /** An earlier offer of the same row with the same value, or -1. A bundle may as well take that one first. */
    final int[] cheaperEqual;

    private final int[] latestWithValue = new int[256];
    /** How many of the node's open issues are goods. They come first. */
    int goods;
    /** What has a price: the goods, and then the seats of each side row that an open option draws on. */
    int resources;

    final int[] quotaRow;
    final double[] quota;
    /** Per row, where the open options of its side issue start. It must take one of them, if it has any. */
    final int[] firstExemption;

    final int[] exemptionSlot;
    final double[] exemptionValue;
    /** The seat that a grant takes, or -1. */
    final int[] exemptionResource;

    final double[] exemptionCost;

    KnapsackItems(int rows, int options, int exemptionOptions) {
        quotaRow = new int[rows];
        quota = new double[rows];
        firstExemption = new int[rows + 1];
        exemptionSlot = new int[exemptionOptions];
        exemptionValue = new double[exemptionOptions];
        exemptionResource = new int[exemptionOptions];
        exemptionCost = new double[exemptionOptions];
        start = new int[rows + 2];
        fixedTotal = new double[rows];
        capacity = new int[rows];
        Arrays.fill(capacity, Integer.MAX_VALUE);
        slot = new int[options];
        good = new int[options];
        value = new double[options];
        cost = new double[options];
        valueForMoney = new double[options];
        maxValueFrom = new double[options];
        cheaperEqual = new int[options];
        minCostFrom = new double[options];
    }

    void load(Node node, Knapsack knapsack) {
        Capacities capacities = knapsack.capacities;
        int players = knapsack.players;
        Problem problem = node.problem;
        goods = node.issues;
        for (int i = 0; !capacities.isEmpty() && i < players; i++) {
            capacity[i] = capacities.remaining(node, i);
        }
        System.arraycopy(node.fixedTotal, 0, fixedTotal, 0, fixedTotal.length);
        while (goods > 0 && node.issue(goods - 1) >= knapsack.goods) {
            goods--;
        }
        loadExemptions(node, knapsack);
        Arrays.fill(start, 0);
        for (int at = 0; at < node.start[goods]; at++) {
            int entry = playerEntry(problem, node.option[at], players);
            if (entry >= 0) {
                start[problem.row[entry] + 2]++;
            }
        }
        for (int i = 2; i < start.length; i++) {
            start[i] += start[i - 1];
        }
        for (int k = 0; k < goods; k++) {
            for (int at = node.start[k]; at < node.start[k + 1]; at++) {
                int entry = playerEntry(problem, node.option[at], players);
                if (entry >= 0) {
                    int item = start[problem.row[entry] + 1]++;
                    slot[item] = at;
                    good[item] = k;
                    value[item] = problem.value[entry];
                }
            }
        }
    }

    /** An option benefits one buyer at most, whose entry comes first. Negative if there is none. */
    static int playerEntry(Problem problem, int option, int players) {
        int entry = problem.firstEntry[option];
        return entry < problem.firstEntry[option + 1] && problem.row[entry] < players ? entry : -1;
    }

    /** The side issues come in the order of their buyers, one each. An option grants her some value for a seat, or does nothing. */
    private void loadExemptions(Node node, Knapsack knapsack) {
        Problem problem = node.problem;
        resources = goods;
        int count = 0;
        int player = 0;
        for (int k = goods; k < node.issues; k++) {
            for (int next = problem.row[problem.firstEntry[node.option[node.start[k]]]]; player <= next; player++) {
                firstExemption[player] = count;
            }
            for (int at = node.start[k]; at < node.start[k + 1]; at++) {
                int entry = playerEntry(problem, node.option[at], knapsack.players);
                exemptionSlot[count] = at;
                exemptionValue[count] = entry < 0 ? 0 : problem.value[entry];
                exemptionResource[count++] = entry < 0 ? -1 : quotaResource(node, problem.row[entry + 1], knapsack);
            }
        }
        Arrays.fill(firstExemption, player, firstExemption.length, count);
    }

    private int quotaResource(Node node, int row, Knapsack knapsack) {
        int resource = goods;
        while (resource < resources && quotaRow[resource - goods] != row) {
            resource++;
        }
        quotaRow[resource - goods] = row;
        quota[resource - goods] = Math.max(0, node.fixedTotal[row] - knapsack.floor(row));
        resources = Math.max(resources, resource + 1);
        return resource;
    }

    /** A node keeps the price of a seat as its row's weight. */
    void readPrices(Node node, double[] price) {
        System.arraycopy(node.price, 0, price, 0, goods);
        for (int resource = goods; resource < resources; resource++) {
            price[resource] = node.multiplier[quotaRow[resource - goods]];
        }
    }

    /** A side issue's price serves only to choose where to branch. */
    void writePrices(double[] price, Node node) {
        System.arraycopy(price, 0, node.price, 0, goods);
        for (int resource = goods; resource < resources; resource++) {
            node.multiplier[quotaRow[resource - goods]] = price[resource];
        }
        for (int k = goods; k < node.issues; k++) {
            node.price[k] = EXEMPTION_PRIORITY * price[exemptionResource[node.start[k] - node.start[goods]]];
        }
    }

    /** An insertion sort, since prices move little from one step to the next. */
    void reprice(int row, double[] perMoney, double[] costs) {
        for (int k = firstExemption[row]; k < firstExemption[row + 1]; k++) {
            exemptionCost[k] = exemptionResource[k] < 0 ? 0 : costs[exemptionResource[k]];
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
                cost[at] = cost[at - 1];
                valueForMoney[at] = valueForMoney[at - 1];
            }
            slot[at] = movedSlot;
            good[at] = movedGood;
            value[at] = movedValue;
            cost[at] = costs[movedGood];
            valueForMoney[at] = ratio;
        }
        double largest = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = start[row + 1] - 1; k >= start[row]; k--) {
            largest = value[k] > largest ? value[k] : largest;
            lowest = cost[k] < lowest ? cost[k] : lowest;
            maxValueFrom[k] = largest;
            minCostFrom[k] = lowest;
        }
        for (int k = start[row]; k < start[row + 1]; k++) {
            int bucket = (int) value[k] & (latestWithValue.length - 1);
            int latest = latestWithValue[bucket];
            cheaperEqual[k] = latest >= start[row] && latest < k && value[latest] == value[k] ? latest : -1;
            latestWithValue[bucket] = k;
        }
    }
}
