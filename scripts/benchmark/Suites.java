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

    /** Instances with astronomically many optima. */
    static List<Case> ties(long seed) {
        Random random = Seeds.random(seed);
        int[] common = random.ints(40, 1, 21).toArray();
        return List.of(
                new Case("identical-10x40", goods(10, 40, (i, g) -> common[g])),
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
                                Loader.load(file, ReadOptions.defaults()).instance())));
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
                    return approves[i < 0.6 * players ? 0 : i < 0.9 * players ? 1 : 2] != (random.nextInt(5) == 0)
                            ? 1
                            : 0;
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
