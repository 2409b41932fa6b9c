package fairdecide.search.matching;

import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * Builds a bipartite matching between players and the goods that they value, in which a player may hold several goods.
 *
 * <p>It grows by augmenting paths, which are found by breadth-first search. A player takes a good from a second player,
 * who takes another good from a third, and so on until somebody takes a free good. The first player gains one good, and
 * everyone else keeps the same number.
 */
final class AugmentingPaths {
    static final int FREE = -1;

    /** For each good, the option by which it is held, or {@link #FREE}. */
    final int[] held;
    /**
     * The rows and goods that a failed search reached. Those rows hold every good that any of them values, so no path
     * can ever lead from them to a free good. During a search, this also marks the rows visited.
     */
    final boolean[] stuckRow;

    final boolean[] stuckGood;
    private final Problem problem;
    private final int[] start;
    private final int[] options;
    /** For each row, how far its options are known to be for goods that are taken. */
    private final int[] scanned;

    private final int[] takenFrom;
    private final int[] queue;

    /** The problem must be a division of goods, in which an option's number also indexes its one entry. */
    AugmentingPaths(Problem problem) {
        this.problem = problem;
        held = new int[problem.issues];
        Arrays.fill(held, FREE);
        stuckRow = new boolean[problem.rows];
        stuckGood = new boolean[problem.issues];
        start = new int[problem.rows + 1];
        for (int option = 0; option < problem.options(); option++) {
            start[problem.row[option] + 1]++;
        }
        for (int i = 0; i < problem.rows; i++) {
            start[i + 1] += start[i];
        }
        options = new int[problem.options()];
        int[] next = start.clone();
        for (int option = 0; option < options.length; option++) {
            options[next[problem.row[option]]++] = option;
        }
        scanned = start.clone();
        takenFrom = new int[problem.rows];
        queue = new int[problem.rows];
    }

    /** Gives a row one more good. Returns false if there is no augmenting path. */
    boolean augment(int row) {
        if (stuckRow[row]) {
            return false;
        }
        int size = 1;
        queue[0] = row;
        stuckRow[row] = true;
        for (int head = 0; head < size; head++) {
            int i = queue[head];
            int free = freeOption(i);
            if (free != FREE) {
                shift(row, free);
                Arrays.stream(queue, 0, size).forEach(visited -> stuckRow[visited] = false);
                return true;
            }
            for (int k = start[i]; k < start[i + 1]; k++) {
                int owner = problem.row[held[problem.issueOf[options[k]]]];
                if (!stuckRow[owner]) {
                    stuckRow[owner] = true;
                    takenFrom[owner] = options[k];
                    queue[size++] = owner;
                }
            }
        }
        for (int head = 0; head < size; head++) {
            for (int k = start[queue[head]]; k < start[queue[head] + 1]; k++) {
                stuckGood[problem.issueOf[options[k]]] = true;
            }
        }
        return false;
    }

    /** Returns the allocation as a choice. Each good that is still free goes to its first option. */
    int[] choice() {
        int[] choice = new int[held.length];
        Arrays.setAll(choice, g -> held[g] == FREE ? problem.firstOption[g] : held[g]);
        return choice;
    }

    private int freeOption(int row) {
        while (scanned[row] < start[row + 1] && held[problem.issueOf[options[scanned[row]]]] != FREE) {
            scanned[row]++;
        }
        return scanned[row] < start[row + 1] ? options[scanned[row]] : FREE;
    }

    private void shift(int gainer, int last) {
        int option = last;
        held[problem.issueOf[option]] = option;
        while (problem.row[option] != gainer) {
            option = takenFrom[problem.row[option]];
            held[problem.issueOf[option]] = option;
        }
    }
}
