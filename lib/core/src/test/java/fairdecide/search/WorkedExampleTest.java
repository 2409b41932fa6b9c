package fairdecide.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairdecide.model.Instance;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.welfare.NashObjective;
import org.junit.jupiter.api.Test;

/** Checks the numbers of the decision that docs/architecture.md follows from file to proof. */
class WorkedExampleTest {
    @Test
    void theTripHasTheStatedIncumbentBoundAndOptimum() {
        Instance trip = Instance.builder()
                .players("Ann", "Bo")
                .alternative("City", "Oslo", 5, 0)
                .alternative("City", "Rome", 1, 3)
                .alternative("City", "Riga", 1, 1)
                .alternative("Month", "May", 4, 1)
                .alternative("Month", "June", 0, 2)
                .build();
        Reduction reduction = Reduction.of(FeasibleSet.all(trip), i -> 0);
        Problem problem = reduction.problem;
        assertThat(problem.options()).isEqualTo(4);
        int[] incumbent = problem.initialChoice(reduction.count);
        assertThat(reduction.outcome(incumbent)).hasToString("City: Rome, Month: May");

        Node root = new Node(problem, incumbent);
        root.multiplier[0] = 1.0 / 5;
        root.multiplier[1] = 1.0 / 4;
        double bound = new NashObjective(reduction).conjugate(root, 0);
        for (int option : problem.bestResponse(root.multiplier)) {
            bound += problem.score(option, root.multiplier);
        }
        assertThat(bound).isCloseTo(Math.log(20) + 0.05, within(1e-9));
        assertThat(NashSearch.maximise(trip, Budget.standard()))
                .isEqualTo(Solution.proved(reduction.outcome(incumbent)));
    }
}
