package scripts.benchmark;

import fairdecide.experiment.Generator;
import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.model.Goods;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import fairdecide.model.Seeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The benchmark's instances. Names give players x issues (x alternatives). */
public final class Suites {
    private static final double ALIKE = 0.7;

    private Suites() {}

    public static List<Case> mnw(long seed) {
        return List.of(
                scores(10, 50, 4, 10, seed),
                scores(20, 200, 5, 100, seed),
                scores(50, 500, 4, 100, seed),
                scores(200, 40, 4, 10, seed),
                blocs(500, 50, 2, seed),
                points(10, 30, 0, seed),
                points(20, 60, 0, seed),
                points(50, 150, 0, seed),
                points(10, 30, ALIKE, seed),
                points(20, 60, ALIKE, seed));
    }

    public static List<Case> leximin(long seed) {
        return List.of(
                scores(6, 20, 3, 10, seed),
                scores(8, 30, 4, 10, seed),
                scores(10, 50, 4, 10, seed),
                blocs(30, 60, 3, seed),
                points(5, 15, 0, seed),
                points(10, 30, 0, seed),
                points(20, 60, 0, seed),
                points(10, 30, ALIKE, seed));
    }

    public static List<Case> budgets(long seed) {
        return Stream.of(
                        Generator.of("budget", 200, 20, 2),
                        Generator.of("budget", 1000, 40, 2).withSparsity(0.5),
                        Generator.of("budget", 5000, 100, 2).withSparsity(0.8))
                .map(generator -> new Case(
                        generator.definition().replaceFirst(" ", "-").replaceFirst(",.*", ""),
                        generator.generate(seed)))
                .toList();
    }

    /** The families of bench/hard, in the order of its files. */
    public static List<Case> hard(long seed) {
        Random random = Seeds.random(seed);
        return List.of(
                new Case("leximin-blocs-200x50x2", votes(200, 50, random)),
                new Case("leximin-blocs-500x50x2", votes(500, 50, random)),
                new Case("leximin-points-30x90", scattered(30, 90, false, random)),
                new Case("leximin-points-50x150", scattered(50, 150, false, random)),
                new Case("leximin-scores-15x60x4", scores(15, 60, 4, 10, seed).instance()),
                new Case("leximin-scores-20x100x4", scores(20, 100, 4, 10, seed).instance()),
                new Case("mnw-alike-5x40", scattered(5, 40, true, random)),
                new Case("mnw-identical-10x40", identical(10, 40, 200, random)),
                new Case("mnw-identical-2x40", identical(2, 40, 1000, random)),
                new Case("mnw-identical-4x30", identical(4, 30, 5000, random)),
                new Case("mnw-points-30x300", scattered(30, 300, false, random)),
                new Case("mnw-scores-2000x100x3", scores(2000, 100, 3, 10, seed).instance()));
    }

    private static Instance identical(int players, int goods, int highest, Random random) {
        int[] common = random.ints(goods, 1, highest + 1).toArray();
        return goods(players, goods, (i, g) -> common[g]);
    }

    /** Each player throws 1000 points at the goods, with odds of her own or with common ones. */
    private static Instance scattered(int players, int goods, boolean alike, Random random) {
        double[] odds = random.doubles(goods).toArray();
        int[][] points = new int[players][goods];
        for (int[] own : points) {
            odds = alike ? odds : random.doubles(goods).toArray();
            for (int left = 1000; left > 0; ) {
                int good = random.nextInt(goods);
                if (random.nextDouble() < odds[good]) {
                    own[good]++;
                    left--;
                }
            }
        }
        return Goods.of(points);
    }

    /** Yes or no on each issue, from three camps. A voter departs from her camp one time in ten. */
    private static Instance votes(int players, int issues, Random random) {
        int[] line = new int[3];
        int[] vote = new int[players];
        return decision(players, issues, 2, (i, a) -> {
            if (a == 0 && i == 0) {
                Arrays.setAll(line, camp -> random.nextInt(2));
            }
            if (a == 0) {
                vote[i] = line[camp(i, players)] ^ (random.nextInt(10) == 0 ? 1 : 0);
            }
            return vote[i] == a ? 1 : 0;
        });
    }

    private static int camp(int player, int players) {
        return player < 0.6 * players ? 0 : player < 0.9 * players ? 1 : 2;
    }

    /** Instances with astronomically many optima. */
    static List<Case> ties(long seed) {
        Random random = Seeds.random(seed);

        return List.of(
                new Case("identical-10x40", identical(10, 40, 20, random)),
                new Case("equal-12x50", goods(12, 50, (i, g) -> 5)),
                new Case("binary-50x200", goods(50, 200, (i, g) -> random.nextInt(2))),
                new Case("camps-100x200x2", decision(100, 200, 2, (i, a) -> (i < 60) == (a == 0) ? 1 : 0)),
                new Case("crowd-200x100", goods(200, 100, (i, g) -> random.nextInt(101))));
    }

    /** The instances in some files and folders. */
    public static List<Case> files(List<String> paths) {
        List<Case> cases = new ArrayList<>();
        for (String name : paths) {
            Path path = SafeFiles.path(name);
            try (Stream<Path> files =
                    Files.isDirectory(path) && !Loader.isPolisFolder(path) ? Files.list(path) : Stream.of(path)) {
                files.sorted()
                        .forEach(file -> cases.add(new Case(
                                String.valueOf(file.getFileName()),
                                Loader.load(file, ReadOptions.defaults()).instance(),
                                file)));
            } catch (IOException unreadable) {
                throw SafeFiles.failure(path, "listed", unreadable);
            }
        }
        return cases;
    }

    static Case scores(int players, int issues, int alternatives, int highest, long seed) {
        Random random = Seeds.random(seed, players, issues);
        return new Case(
                "scores-" + players + "x" + issues + "x" + alternatives,
                decision(players, issues, alternatives, (i, a) -> random.nextInt(highest + 1)));
    }

    /** Approval votes: each of three camps approves each alternative or not, and a voter departs from her camp one time in five. */
    private static Case blocs(int players, int issues, int alternatives, long seed) {
        Random random = Seeds.random(seed, players, issues);
        boolean[] approves = new boolean[3];
        return new Case(
                "blocs-" + players + "x" + issues + "x" + alternatives,
                decision(players, issues, alternatives, (i, a) -> {
                    for (int camp = 0; i == 0 && camp < approves.length; camp++) {
                        approves[camp] = random.nextBoolean();
                    }
                    return approves[camp(i, players)] != (random.nextInt(5) == 0) ? 1 : 0;
                }));
    }

    private static Case points(int players, int goods, double correlation, long seed) {
        return new Case(
                (correlation > 0 ? "alike-" : "points-") + players + "x" + goods,
                Generator.of("points", players, goods, 1)
                        .withCorrelation(correlation)
                        .generate(seed));
    }

    static Instance goods(int players, int goods, IntBinaryOperator value) {
        return Goods.of(IntStream.range(0, players)
                .mapToObj(i -> IntStream.range(0, goods)
                        .map(g -> value.applyAsInt(i, g))
                        .toArray())
                .toArray(int[][]::new));
    }

    /** The function of player and alternative is called for each issue, alternative and player in turn. */
    static Instance decision(int players, int issues, int alternatives, IntBinaryOperator utility) {
        InstanceBuilder builder = Instance.builder();
        Names.numbered("p", players).forEach(builder::addPlayer);
        for (int t = 0; t < issues; t++) {
            builder.issue("t" + (t + 1), Names.numbered("a", alternatives).toArray(String[]::new));
            for (int a = 0; a < alternatives; a++) {
                for (int i = 0; i < players; i++) {
                    builder.set(i, t, a, utility.applyAsInt(i, a));
                }
            }
        }
        return builder.build();
    }
}
