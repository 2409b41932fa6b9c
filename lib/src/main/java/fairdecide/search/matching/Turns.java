package fairdecide.search.matching;

import fairdecide.model.Outcome;
import fairdecide.model.Tops;
import fairdecide.search.problem.FeasibleSet;

/** Round robin: each player in turn takes the open issue with her highest top, the first on ties, and decides it. */
public final class Turns {
    public static final int OPEN = -1;

    private Turns() {}

    /** Decides each issue that is {@link #OPEN} in the choices. Tops are among the alternatives that are allowed. */
    public static Outcome take(FeasibleSet feasible, int[] order, int[] choices) {
        Tops tops = feasible.narrowed.tops();
        int[] rank = new int[feasible.instance.playerCount()];
        for (int turn = 0, firstOpen = 0; ; turn++) {
            while (firstOpen < choices.length && choices[firstOpen] != OPEN) {
                firstOpen++;
            }
            if (firstOpen == choices.length) {
                return Outcome.of(feasible.instance, choices);
            }
            int player = order[turn % order.length];
            while (rank[player] < tops.count(player) && choices[tops.issue(player, rank[player])] != OPEN) {
                rank[player]++;
            }
            int issue = rank[player] < tops.count(player) ? tops.issue(player, rank[player]) : firstOpen;
            int favourite = feasible.instance.favourite(player, issue);
            choices[issue] = feasible.allows(issue, favourite)
                    ? favourite
                    : feasible.alternatives(issue).toArray()[feasible.narrowed.favourite(player, issue)];
        }
    }
}
