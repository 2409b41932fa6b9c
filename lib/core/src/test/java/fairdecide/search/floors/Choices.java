package fairdecide.search.floors;

import fairdecide.search.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** Every choice of a problem, by enumeration. */
final class Choices {
    private Choices() {}

    static List<int[]> all(Problem problem) {
        List<int[]> choices = new ArrayList<>();
        extend(problem, new int[problem.issues], 0, choices);
        return choices;
    }

    private static void extend(Problem problem, int[] choice, int issue, List<int[]> choices) {
        if (issue == problem.issues) {
            choices.add(choice.clone());
            return;
        }
        for (choice[issue] = problem.firstOption[issue];
                choice[issue] < problem.firstOption[issue + 1];
                choice[issue]++) {
            extend(problem, choice, issue + 1, choices);
        }
    }
}
