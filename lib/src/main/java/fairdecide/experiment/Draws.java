package fairdecide.experiment;

import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The distributions behind the {@link Generator}s. Each gives one issue's utilities, by player and alternative. */
final class Draws {
    private static final int POINTS = 1000;

    private final Random random;
    private final int players;
    private final int alternatives;
    private final double correlation;

    Draws(Random random, int players, int alternatives, double correlation) {
        this.random = random;
        this.players = players;
        this.alternatives = alternatives;
        this.correlation = correlation;
    }

    int[][] uniform(int highest) {
        return fill((i, a) -> random.nextInt(highest + 1));
    }

    /** Blocs of 60, 30 and 10 per cent. Each minority opposes the majority; a voter follows her bloc or picks at random. */
    int[][] blocs() {
        int majority = random.nextInt(alternatives);
        int[] line = {majority, other(majority), other(majority)};
        int[] vote = new int[players];
        Arrays.setAll(vote, i -> random.nextDouble() < correlation ? line[bloc(i)] : random.nextInt(alternatives));
        return fill((i, a) -> vote[i] == a ? 1 : 0);
    }

    private int bloc(int player) {
        double position = (player + 0.5) / players;
        return position < 0.6 ? 0 : position < 0.9 ? 1 : 2;
    }

    /**
     * Each project costs from 10 to 100 and lies in one of the three blocs' districts. A voter approves it with a chance of
     * 0.5 in her own and 0.1 elsewhere, and it is then worth its cost to her. The budget is a third of all costs.
     */
    Instance election(int projects, double sparsity) {
        InstanceBuilder builder = Instance.builder();
        Names.numbered("p", players).forEach(builder::addPlayer);
        long total = 0;
        for (String project : Names.numbered("t", projects)) {
            int cost = 10 + random.nextInt(91);
            int district = random.nextInt(3);
            int t = builder.issue(project, "fund", "skip")
                    .cost(project, "fund", cost)
                    .addIssue(project);
            for (int i = 0; i < players; i++) {
                builder.set(
                        i, t, 0, random.nextDouble() < (1 - sparsity) * (bloc(i) == district ? 0.5 : 0.1) ? cost : 0);
            }
            total += cost;
        }
        return builder.budget(total / 3).build();
    }

    private int other(int alternative) {
        return alternatives == 1 ? 0 : (alternative + 1 + random.nextInt(alternatives - 1)) % alternatives;
    }

    /** Players and alternatives are points in the unit square; utility falls from 100 with distance. */
    Supplier<int[][]> euclidean() {
        double[] voter = uniformReals(2 * players);
        return () -> {
            double[] place = uniformReals(2 * alternatives);
            return fill((i, a) -> {
                double across = voter[2 * i] - place[2 * a];
                double up = voter[2 * i + 1] - place[2 * a + 1];
                return (int) Math.round(100 * (1 - Math.sqrt((across * across + up * up) / 2)));
            });
        };
    }

    private double[] uniformReals(int count) {
        double[] reals = new double[count];
        Arrays.setAll(reals, k -> random.nextDouble());
        return reals;
    }

    /** Borda scores of rankings drawn by repeated insertion around a random centre, with dispersion 1 - correlation. */
    int[][] mallows() {
        List<Integer> centre =
                IntStream.range(0, alternatives).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(centre, random);
        int[][] utilities = new int[players][alternatives];
        for (int[] scores : utilities) {
            List<Integer> ranking = new ArrayList<>();
            centre.forEach(alternative -> ranking.add(ranking.size() - inversions(ranking.size()), alternative));
            for (int rank = 0; rank < alternatives; rank++) {
                scores[ranking.get(rank)] = alternatives - 1 - rank;
            }
        }
        return utilities;
    }

    /** From 0 to most, each next number being 1 - correlation times as likely. */
    private int inversions(int most) {
        if (correlation == 0) {
            return random.nextInt(most + 1);
        }
        double left = random.nextDouble() * (1 - StrictMath.pow(1 - correlation, most + 1.0)) / correlation;
        int count = 0;
        for (double chance = 1; count < most && left >= chance; chance *= 1 - correlation) {
            left -= chance;
            count++;
        }
        return count;
    }

    /** Each player spreads 1000 points in proportion to a mix of common and own tastes. */
    int[][] points(int goods, double sparsity) {
        double[] common = uniformReals(goods);
        int[][] points = new int[players][];
        for (int i = 0; i < players; i++) {
            double[] taste = new double[goods];
            int sure = random.nextInt(goods);
            Arrays.setAll(
                    taste,
                    g -> g != sure && random.nextDouble() < sparsity
                            ? 0
                            : Double.MIN_NORMAL + correlation * common[g] + (1 - correlation) * random.nextDouble());
            points[i] = apportion(taste);
        }
        return points;
    }

    /** By largest remainders, so that the points add up exactly. */
    private static int[] apportion(double[] taste) {
        double total = 0;
        for (double part : taste) {
            total += part;
        }
        int[] points = new int[taste.length];
        double[] remainder = new double[taste.length];
        for (int g = 0; g < taste.length; g++) {
            double exact = POINTS * taste[g] / total;
            points[g] = (int) exact;
            remainder[g] = exact - points[g];
        }
        IntStream.range(0, taste.length)
                .boxed()
                .sorted(Comparator.comparingDouble(g -> -remainder[g]))
                .limit(POINTS - IntStream.of(points).sum())
                .forEach(g -> points[g]++);
        return points;
    }

    private int[][] fill(IntBinaryOperator utility) {
        int[][] utilities = new int[players][alternatives];
        for (int i = 0; i < players; i++) {
            for (int a = 0; a < alternatives; a++) {
                utilities[i][a] = utility.applyAsInt(i, a);
            }
        }
        return utilities;
    }
}
