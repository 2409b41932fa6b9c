package fairdecide.search.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import fairdecide.search.heuristic.RevisedSimplex.Column;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.testing.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A fault in either simplex method would only cost time, so no other test sees it. Duality shows that they reach the optimum. */
class SimplexProperties {
    private static final double NEAR = 1e-5;

    private record Item(int number, List<Integer> rows, double cost) {
        Column<Item> column() {
            return new Column<>(this, rows.stream().mapToInt(row -> row).toArray(), cost);
        }
    }

    @Property(seed = "1", tries = 50)
    void aMixIsCheapestAfterColumnsAreAddedAndBarred(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int size = 12;
        double[] sum = random.doubles(size, 1, 2).toArray();
        List<Item> items = new ArrayList<>();
        IntStream.range(0, size).forEach(row -> items.add(new Item(-1, List.of(row), 5)));
        RevisedSimplex<Item> program =
                new RevisedSimplex<>(sum, items.stream().map(Item::column).toList());
        for (int round = 0; round < 8; round++) {
            int barred = round % 3;
            Predicate<Item> isUsable = item -> item.number() % 3 != barred;
            program.restrictTo(isUsable);
            for (int k = 0; k < 20; k++) {
                Item item =
                        new Item(k, random.ints(3, 0, size).distinct().boxed().toList(), 4 * random.nextDouble());
                if (isUsable.test(item) && program.offer(item.column(), 1e-9)) {
                    items.add(item);
                }
            }
            program.solve(1e-9);

            double[] left = sum.clone();
            double gap = IntStream.range(0, size)
                    .mapToDouble(r -> -sum[r] * program.dual[r])
                    .sum();
            for (int r = 0; r < size; r++) {
                Item item = program.basis.get(r).meaning;
                assertThat(program.amount[r]).isBetween(-NEAR, isUsable.test(item) ? 2 : NEAR);
                gap += program.amount[r] * item.cost();
                for (int row : item.rows()) {
                    left[row] -= program.amount[r];
                }
            }
            assertThat(left).containsOnly(new double[] {0}, within(NEAR));
            assertThat(gap).isCloseTo(0, within(NEAR));
            assertThat(items.stream().filter(isUsable))
                    .allMatch(item -> item.rows().stream()
                                    .mapToDouble(row -> program.dual[row])
                                    .sum()
                            < item.cost() + NEAR);
        }
    }

    @Property(seed = "2", tries = 50)
    void aTableausWeightsAndSharesMeetDownADive(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Instance instance = Samples.uniform(5, 20, 3, 10, seed);
        Problem problem = Reduction.of(FeasibleSet.all(instance), i -> i).problem;
        double[] scale = problem.typicalEntries();
        double[] least =
                Arrays.stream(problem.maxTotal).map(reach -> 0.6 * reach).toArray();
        Node node = new Node(problem, Arrays.copyOf(problem.firstOption, problem.issues));
        node.compact();
        DualSimplex tableau = new DualSimplex(node, least, scale, new boolean[problem.rows], 0);
        for (int depth = 0; depth < 6; depth++) {
            tableau = tableau.copy();
            tableau.solve(node);
            Relaxation mixed = new Relaxation(problem);
            mixed.load(node);
            double smallestSurplus = IntStream.range(0, problem.rows)
                    .mapToDouble(i -> (mixed.totals[i] - least[i]) / scale[i])
                    .min()
                    .orElseThrow();
            double bound = IntStream.range(0, problem.rows)
                    .mapToDouble(i -> node.multiplier[i] * (node.fixedTotal[i] - least[i]))
                    .sum();
            for (int k = 0; k < node.issues; k++) {
                bound += Arrays.stream(node.option, node.start[k], node.start[k + 1])
                        .mapToDouble(option -> problem.score(option, node.multiplier))
                        .max()
                        .orElseThrow();
            }
            if (bound < 0 && depth > 0) {
                return;
            }
            assertThat(bound).isCloseTo(smallestSurplus, within(NEAR));

            node.remove(node.leadingSlot(random.nextInt(node.issues)));
            node.compact();
        }
    }
}
