package fairdecide.experiment;

import fairdecide.experiment.paper.PaperInstances;
import fairdecide.io.Limits;
import fairdecide.model.Goods;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Seeds;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Seeded random instances of one kind and size. Immutable; the {@code with...} methods give copies. */
public final class Generator implements Family {
    private static final List<String> KINDS =
            List.of("uniform", "approval", "blocs", "euclidean", "mallows", "points", "budget");
    private final String kind;
    private final int players;
    private final int issues;
    private final int alternatives;
    private final double sparsity;
    private final double correlation;

    private Generator(String kind, int players, int issues, int alternatives, double sparsity, double correlation) {
        checkSize(players, issues, kind.equals("points") ? 1 : alternatives);
        if (!(sparsity >= 0 && sparsity < 1 && correlation >= 0 && correlation <= 1)) {
            throw new InputException("Sparsity must be at least 0 and below 1, and correlation between 0 and 1.");
        }
        this.kind = kind;
        this.players = players;
        this.issues = issues;
        this.alternatives = alternatives;
        this.sparsity = sparsity;
        this.correlation = correlation;
    }

    static void checkSize(int players, int issues, int alternatives) {
        if (players < 1 || issues < 1 || alternatives < 1) {
            throw new InputException("The numbers of players, issues and alternatives must be 1 or more.");
        }
        Limits.check(players, Limits.PLAYERS, "players");
        Limits.check(issues, Limits.ISSUES, "issues");
        Limits.check((long) ((double) players * issues * alternatives), Limits.UTILITIES, "utilities");
    }

    /** One of {@link #kinds}. For {@code points} the issues are goods, for {@code budget} projects, and the alternatives are ignored. */
    public static Generator of(String kind, int players, int issues, int alternatives) {
        String known = KINDS.get(Names.indexOf("generator", kind, KINDS));
        double correlation = known.equals("mallows") ? 0.5 : known.equals("blocs") ? 0.9 : 0;
        return new Generator(
                known,
                players,
                issues,
                known.equals("points") ? players : known.equals("budget") ? 2 : alternatives,
                0,
                correlation);
    }

    public static List<String> kinds() {
        return KINDS;
    }

    /** The chance that a player does not care about an issue or good at all. */
    public Generator withSparsity(double chance) {
        return new Generator(kind, players, issues, alternatives, chance, correlation);
    }

    /** How alike players are, from 0 to 1: for {@code points}, {@code mallows} and, within a bloc, {@code blocs}. */
    public Generator withCorrelation(double likeness) {
        if (!List.of("points", "mallows", "blocs").contains(kind)) {
            throw new InputException(
                    "The " + kind + " generator has no correlation setting; points, mallows and blocs have.");
        }
        return new Generator(kind, players, issues, alternatives, sparsity, likeness);
    }

    public boolean isGoods() {
        return kind.equals("points");
    }

    public boolean hasBudget() {
        return kind.equals("budget");
    }

    @Override
    public String name() {
        return kind;
    }

    /** Run 0 of a seed. */
    public Instance generate(long seed) {
        return generate(seed, 0);
    }

    @Override
    public Instance generate(long seed, int run) {
        Random random = Seeds.random(seed, run, players, issues, alternatives);
        Draws draws = new Draws(random, players, alternatives, correlation);
        if (hasBudget()) {
            return draws.election(issues, sparsity);
        }
        if (isGoods()) {
            return Goods.of(draws.points(issues, sparsity));
        }
        Supplier<int[][]> issue =
                switch (kind) {
                    case "uniform" -> () -> draws.uniform(10);
                    case "approval" -> () -> draws.uniform(1);
                    case "blocs" -> draws::blocs;
                    case "mallows" -> draws::mallows;
                    default -> draws.euclidean();
                };
        return PaperInstances.numbered(players, issues, alternatives, t -> {
            int[][] utilities = issue.get();
            for (int i = 0; sparsity > 0 && i < players; i++) {
                utilities[i] = random.nextDouble() < sparsity ? new int[alternatives] : utilities[i];
            }
            return utilities;
        });
    }

    @Override
    public String definition() {
        return kind + " " + players + "x" + issues + (isGoods() || hasBudget() ? "" : "x" + alternatives)
                + (sparsity > 0 ? ", sparsity " + sparsity : "")
                + (correlation > 0 ? ", correlation " + correlation : "");
    }

    @Override
    public String toString() {
        return definition();
    }
}
