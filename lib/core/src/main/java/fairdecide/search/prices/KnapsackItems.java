package fairdecide.search.prices;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * Lays out the open options of a node as the items of the players' {@link Knapsack} problems. An <em>item</em> is one
 * good as offered to one player. Each player's items are sorted by value for money, best first.
 *
 * <p>A <em>resource</em> is anything with a price. The resources are the open goods, each with a supply of 1, followed
 * by leximin's quotas. A quota limits how many players may take an <em>exemption</em>, which lets a player stay at a
 * lower level by adding to her total. So to a knapsack, an exemption is one more thing to buy. {@code LockedLevels} has
 * the formulation.
 */
final class KnapsackItems {
    /** Exemptions are branched on first, because who is on a level matters more than who gets a good. */
    private static final double EXEMPTION_PRIORITY = 1000;

    /** Player i has the items from {@code start[i]} to just before {@code start[i + 1]}. */
    final int[] start;
    /** For each player, her total from the issues that are fixed already. */
    final double[] fixedTotal;

    /** For each player, how many of the open goods she may take. */
    final int[] maxItems;

    /**
     * For each item: its slot in the node, its good, its value to the player, its cost, and value divided by price. The
     * cost is the price in the form that {@link Knapsack#cost} gives.
     */
    final int[] slot;

    final int[] good;
    final double[] value;
    final double[] cost;
    final double[] valueForMoney;
    /** The largest value and the lowest cost among an item and the later items of the same player. */
    final double[] maxValueFrom;

    final double[] minCostFrom;
    /** For each item, an earlier and thus cheaper item of the same player with the same value, or -1. */
    final int[] cheaperEqual;

    /** A small hash table for finding those. A collision only hides one, which costs time. */
    private final int[] latestWithValue = new int[256];
    /** The number of open goods. They come before the node's other open issues. */
    int goods;
    /** The number of resources. */
    int resources;

    /** For each quota among the resources, its row in the problem and how much of it is left. */
    final int[] quotaRow;

    final double[] quota;
    /**
     * For each player, where her exemption options start in the arrays below. If she has any, she must pick exactly
     * one.
     */
    final int[] firstExemption;

    final int[] exemptionSlot;
    final double[] exemptionValue;
    /** For each exemption option, the quota that it uses, or -1 for the option of taking no exemption. */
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
        maxItems = new int[rows];
        Arrays.fill(maxItems, Integer.MAX_VALUE);
        slot = new int[options];
        good = new int[options];
        value = new double[options];
        cost = new double[options];
        valueForMoney = new double[options];
        maxValueFrom = new double[options];
        cheaperEqual = new int[options];
        minCostFrom = new double[options];
    }

    /**
     * Loads a node's open options. It ignores envy rows and all constraints but capacities, which only relaxes the
     * problem.
     */
    void load(Node node, Knapsack knapsack) {
        Capacities capacities = knapsack.capacities;
        int players = knapsack.players;
        Problem problem = node.problem;
        goods = node.issues;
        for (int i = 0; !capacities.isEmpty() && i < players; i++) {
            maxItems[i] = capacities.remaining(node, i);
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

    /**
     * Returns the entry of the player who gains from an option, or -1 if nobody does. That entry is always the option's
     * first.
     */
    static int playerEntry(Problem problem, int option, int players) {
        int entry = problem.firstEntry[option];
        return entry < problem.firstEntry[option + 1] && problem.row[entry] < players ? entry : -1;
    }

    /**
     * Loads the issues that follow the goods. There is at most one for each player, in the order of the players. An
     * exemption option has two entries: the player's, and then -1 in its quota's row. The option of no exemption has no
     * entries and comes last, so the first slot of an open issue names its player.
     */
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

    /**
     * Returns the resource for a quota's row, and adds it if it is new. A quota of q is a row with the floor -q, so
     * what is left of it is the row's fixed total minus its floor.
     */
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

    /** Reads the prices from a node, which keeps the price of a quota as the multiplier of the quota's row. */
    void readPrices(Node node, double[] price) {
        System.arraycopy(node.price, 0, price, 0, goods);
        for (int resource = goods; resource < resources; resource++) {
            price[resource] = node.multiplier[quotaRow[resource - goods]];
        }
    }

    /** Writes the prices back. An exemption issue gets a price too, which serves only the branching rule. */
    void writePrices(double[] price, Node node) {
        System.arraycopy(price, 0, node.price, 0, goods);
        for (int resource = goods; resource < resources; resource++) {
            node.multiplier[quotaRow[resource - goods]] = price[resource];
        }
        for (int k = goods; k < node.issues; k++) {
            node.price[k] = EXEMPTION_PRIORITY * price[exemptionResource[node.start[k] - node.start[goods]]];
        }
    }

    /**
     * Sorts a player's items at new prices. Insertion sort is fastest here, since prices move little between two steps.
     *
     * @param perMoney for each resource, 1 divided by its price
     */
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
