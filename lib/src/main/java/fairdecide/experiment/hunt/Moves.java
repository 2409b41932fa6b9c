package fairdecide.experiment.hunt;

import java.util.Random;

/** Random instances of few kinds, and random changes to them. They know nothing of what is hunted. */
final class Moves {
    private static final double LEAST_DRAWN = 4;
    /** How often the kinds start with equal counts. */
    private static final double IN_TURN = 0.5;

    private final Random random;

    Moves(Random random) {
        this.random = random;
    }

    /** With at most so many kinds of issue, and of player. */
    Kinds fresh(Size size, int kinds) {
        int issues = random.nextInt(4) == 0 ? 1 + random.nextInt(size.issues()) : size.issues();
        double zeros = 0.6 * random.nextDouble();
        return new Kinds(
                size,
                dealt(issues, kinds),
                dealt(size.players(), kinds),
                (t, i, a) -> random.nextDouble() < zeros ? 0 : anyValue());
    }

    /** In turn or at random. */
    private int[] dealt(int total, int kinds) {
        int[] counts = new int[kinds];
        boolean inTurn = random.nextDouble() < IN_TURN;
        for (int k = 0; k < total; k++) {
            counts[inTurn || k < kinds ? k % kinds : random.nextInt(kinds)]++;
        }
        return counts;
    }

    /** Proportions matter more than differences, so the scale is logarithmic. */
    private int anyValue() {
        return (int) Math.round(LEAST_DRAWN * StrictMath.pow(Kinds.HIGHEST / LEAST_DRAWN, random.nextDouble()));
    }

    /** Of values or counts, and at times of several at once. Half of the new values are for the kind in focus. */
    Kinds change(Kinds kinds, int focus, boolean keepIssueCounts) {
        if (random.nextInt(5) >= 2) {
            return changeValue(kinds, focus);
        }
        Kinds next = keepIssueCounts || random.nextInt(3) == 0 ? changePlayers(kinds) : changeIssues(kinds, focus);
        while (random.nextInt(3) == 0) {
            next = random.nextBoolean() ? change(next, focus, keepIssueCounts) : changeValue(next, focus);
        }
        return next;
    }

    private Kinds changePlayers(Kinds kinds) {
        int player = random.nextInt(kinds.playerKinds());
        int some = upTo(kinds.copiesOfPlayer(player));
        if (random.nextBoolean()) {
            return kinds.movingPlayers(player, random.nextInt(kinds.playerKinds()), some);
        }
        Kinds split = kinds.movingPlayers(player, kinds.playerKinds(), some);
        return changeValue(split, random.nextInt(split.issueKinds()), split.playerKinds() - 1);
    }

    private Kinds changeIssues(Kinds kinds, int focus) {
        int issue = random.nextInt(kinds.issueKinds());
        int copies = kinds.copiesOfIssue(issue);
        int some = upTo(copies);
        int room = kinds.size.issues() - kinds.issues();
        int more = room == 0 || random.nextBoolean() ? room : upTo(room);
        return switch (random.nextInt(room == 0 ? 4 : 7)) {
            case 0 -> some == kinds.issues() ? kinds : kinds.withCopies(issue, copies - some);
            case 1, 2 -> kinds.movingIssues(issue, random.nextInt(kinds.issueKinds()), some);
            case 3 -> {
                Kinds split = kinds.movingIssues(issue, kinds.issueKinds(), some);
                yield changeValue(split, split.issueKinds() - 1, player(split, focus));
            }
            case 4 -> kinds.withCopies(issue, copies + more);
            default ->
                kinds.withBlankIssues(more)
                        .withValue(kinds.issueKinds(), player(kinds, focus), alternative(kinds), anyValue());
        };
    }

    private Kinds changeValue(Kinds kinds, int focus) {
        return changeValue(kinds, random.nextInt(kinds.issueKinds()), player(kinds, focus));
    }

    /** Worst cases are full of zeros, repeated values and near ties, so most changes make those. */
    private Kinds changeValue(Kinds kinds, int issue, int player) {
        int alternative = alternative(kinds);
        int old = kinds.value(issue, player, alternative);
        int nudge = (1 + (int) (old * StrictMath.pow(0.02, random.nextDouble()) / 2)) * (random.nextBoolean() ? 1 : -1);
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> kinds.withValue(issue, player, alternative, 0);
            case 3, 4, 5 -> kinds.withValue(issue, player, alternative, anyValue());
            case 6 ->
                kinds.withValue(
                        issue,
                        player,
                        alternative,
                        kinds.value(random.nextInt(kinds.issueKinds()), player, alternative(kinds)));
            case 7 -> kinds.rescaled(player, anyValue());
            case 8 ->
                kinds.withValues(
                        (t, i, a) -> i != player ? kinds.value(t, i, a) : random.nextInt(4) == 0 ? 0 : anyValue());
            default -> old == 0 ? kinds : kinds.withValue(issue, player, alternative, old + nudge);
        };
    }

    private int player(Kinds kinds, int focus) {
        return focus < kinds.playerKinds() && random.nextBoolean() ? focus : random.nextInt(kinds.playerKinds());
    }

    private int alternative(Kinds kinds) {
        return random.nextInt(kinds.size.alternatives());
    }

    private int upTo(int most) {
        return random.nextBoolean() ? 1 : 1 + random.nextInt(most);
    }
}
