package fairdecide.model;

import fairdecide.model.rules.LinearSum;
import fairdecide.model.rules.Positions;
import fairdecide.model.rules.Shorthands;
import fairdecide.model.rules.Weights;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A public decision problem: players, issues, and each player's exact utility for each alternative. Private goods are
 * the case in which each good is an issue and its alternatives are the players.
 *
 * <p>Immutable; the {@code with...} methods give edited copies. Memory grows with the number of non-zero utilities.
 * Positions count from 0, in input order.
 */
public final class Instance {
    private final boolean goods;
    private final List<String> players;
    private final List<String> issues;
    final List<List<String>> alternatives;
    private final UtilityMatrix matrix;
    private final Origin origin;
    private final Weights weights;
    private final List<LinearSum> sums;
    private volatile @Nullable Tops tops;
    private volatile @Nullable Shares shares;

    private Instance(
            boolean goods,
            List<String> players,
            List<String> issues,
            List<List<String>> alternatives,
            UtilityMatrix matrix,
            Origin origin) {
        this.origin = origin;
        this.goods = goods;
        this.players = players;
        this.issues = issues;
        this.alternatives = alternatives;
        this.matrix = matrix;
        weights = Weights.ones(players.size());
        sums = List.of();
    }

    private Instance(Instance like, UtilityMatrix matrix, Origin origin, Weights weights, List<LinearSum> sums) {
        goods = like.goods;
        players = like.players;
        issues = like.issues;
        alternatives = like.alternatives;
        this.matrix = matrix;
        this.origin = origin;
        this.weights = weights;
        this.sums = sums;
    }

    static Instance of(
            boolean goods,
            List<String> players,
            List<String> issues,
            List<List<String>> alternatives,
            EntryList entries,
            Origin origin) {
        if (players.isEmpty() || issues.isEmpty()) {
            String missing = players.isEmpty() ? "player" : goods ? "good" : "issue";
            throw new InputException("An instance needs at least one " + missing + ".");
        }
        int most = 0;
        for (int t = 0; t < issues.size(); t++) {
            if (alternatives.get(t).isEmpty()) {
                throw new InputException("Issue \"" + issues.get(t) + "\" needs at least one alternative.");
            }
            most = Math.max(most, alternatives.get(t).size());
        }
        return new Instance(goods, players, issues, alternatives, entries.pack(players, issues.size(), most), origin);
    }

    static InputException badUtility(int sign, String player, String issue, String alternative) {
        String place = "The utility of \"" + player + "\" for \"" + alternative + "\" on \"" + issue + "\"";
        return new InputException(
                sign < 0
                        ? place + " is negative. Utilities must be 0 or more."
                        : place + " must be 0: a good is worth something only to the player who gets it.");
    }

    /** Starts a public decision. */
    public static InstanceBuilder builder() {
        return new InstanceBuilder(false);
    }

    /** Starts a division of private goods. */
    public static InstanceBuilder goodsBuilder() {
        return new InstanceBuilder(true);
    }

    public boolean isGoods() {
        return goods;
    }

    public List<String> players() {
        return players;
    }

    public List<String> issues() {
        return issues;
    }

    public List<String> alternatives(int issue) {
        return alternatives.get(issue);
    }

    public int playerCount() {
        return players.size();
    }

    public int issueCount() {
        return issues.size();
    }

    /** The position of a player; a mistyped name is refused with the nearest match. */
    public int playerIndex(String name) {
        return Names.indexOf("player", name, players);
    }

    public int issueIndex(String name) {
        return Names.indexOf(goods ? "good" : "issue", name, issues);
    }

    public int alternativeIndex(int issue, String name) {
        return Names.indexOf(goods ? "player" : "\"" + issues.get(issue) + "\" alternative", name, alternatives(issue));
    }

    public BigFraction utility(int player, int issue, int alternative) {
        Objects.checkIndex(player, playerCount());
        Objects.checkIndex(alternative, alternatives(issue).size());
        int entry = matrix.entry(player, issue, alternative);
        return entry < 0 ? BigFraction.ZERO : matrix.utility(entry);
    }

    public BigFraction utility(String player, String issue, String alternative) {
        int t = issueIndex(issue);
        return utility(playerIndex(player), t, alternativeIndex(t, alternative));
    }

    /** A player's best alternative on an issue, the first of equals. Of a good, it is to have it herself. */
    public int favourite(int player, int issue) {
        Objects.checkIndex(player, playerCount());
        Objects.checkIndex(issue, issueCount());
        if (goods) {
            return player;
        }
        int best = -1;
        int favourite = 0;
        for (int option = matrix.firstOption(issue); option < matrix.firstOption(issue + 1); option++) {
            int entry = matrix.entry(player, issue, matrix.alternative(option));
            if (entry >= 0 && (best < 0 || matrix.compare(entry, best) > 0)) {
                best = entry;
                favourite = matrix.alternative(option);
            }
        }
        return favourite;
    }

    /** The most that a player can get from an issue. */
    public BigFraction top(int player, int issue) {
        return utility(player, issue, favourite(player, issue));
    }

    /** What each player is owed. */
    public Shares shares() {
        Shares known = shares;
        if (known == null) {
            known = new Shares(this);
            shares = known;
        }
        return known;
    }

    /** How much a player counts: 1 unless it is set. */
    public BigFraction weight(int player) {
        return weights.given.get(player);
    }

    /** Whether some players count for more than others. */
    public boolean isWeighted() {
        return !weights.areEqual();
    }

    /** What every feasible outcome meets. Shares never depend on them. */
    public List<Constraint> constraints() {
        return sums.stream().map(sum -> sum.constraint).toList();
    }

    public boolean isConstrained() {
        return !sums.isEmpty();
    }

    /** The constraint on costs, if there is one. */
    public Optional<Constraint> budget() {
        return constraints().stream()
                .filter(constraint -> constraint.name().equals(Constraint.BUDGET))
                .findFirst();
    }

    /** What an election really decided, if its file says. */
    public Optional<Outcome> published() {
        Map<String, String> decided = origin.published();
        int[] choices = IntStream.range(0, decided.isEmpty() ? 0 : issueCount())
                .map(t -> alternatives(t).indexOf(decided.getOrDefault(issues.get(t), "")))
                .filter(choice -> choice >= 0)
                .toArray();
        return choices.length == issueCount() ? Optional.of(Outcome.of(this, choices)) : Optional.empty();
    }

    /** How the instance was read, with any warnings. Edited copies keep it. */
    public Origin origin() {
        return origin;
    }

    /** For readers; not promised to users. */
    public Instance withOrigin(Origin read) {
        return new Instance(this, matrix, read, weights, sums);
    }

    /** The players of each group, if the file has groups. */
    public Map<String, List<String>> groups() {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (String player : players) {
            String group = origin.groups().get(player);
            if (group != null) {
                groups.computeIfAbsent(group, fresh -> new ArrayList<>()).add(player);
            }
        }
        return groups;
    }

    /** For algorithms; not promised to users. */
    public Tops tops() {
        Tops known = tops;
        if (known == null) {
            known = new Tops(this);
            tops = known;
        }
        return known;
    }

    /** For algorithms; not promised to users. */
    public UtilityMatrix matrix() {
        return matrix;
    }

    /** For algorithms; not promised to users. */
    public Weights weights() {
        return weights;
    }

    /** The constraints, for algorithms; not promised to users. */
    public List<LinearSum> sums() {
        return sums;
    }

    /** A copy with other weights for some players, by name. */
    public Instance withWeights(Map<String, ? extends Number> named) {
        if (named.isEmpty()) {
            return this;
        }
        List<BigFraction> changed = new ArrayList<>(weights.given);
        Positions positions = new Positions(this);
        named.forEach((player, weight) -> changed.set(positions.player(player), Weights.checked(player, weight)));
        return new Instance(this, matrix, origin, Weights.of(changed), sums);
    }

    /** A copy with these constraints in place of its own. */
    public Instance withConstraints(List<Constraint> constraints) {
        return new Instance(this, matrix, origin, weights, LinearSum.of(this, constraints));
    }

    /** A copy with one more constraint. */
    public Instance with(Constraint constraint) {
        return Edits.constrain(this, List.of(constraint));
    }

    /** A copy in which the chosen alternatives may cost so much in all. The instance must have costs. */
    public Instance withBudget(Number amount) {
        return Edits.setBudget(this, Fractions.of(amount));
    }

    /** A copy that rules out some choices together, as in {@code "City=Oslo,Outing=Sailing"}. */
    public Instance withNever(String choices) {
        return with(Shorthands.never(this, choices));
    }

    /** A copy that allows the first choice only with one of the others, as in {@code "Outing=Sailing,City=Lisbon"}. */
    public Instance withNeeds(String choices) {
        return with(Shorthands.needs(this, choices));
    }

    /** A copy in which at most so many issues go to the alternative of this name. For goods that is a player; {@code *} is each. */
    public Instance withAtMost(int count, String alternative) {
        return Edits.constrain(this, Shorthands.counts(this, true, count, alternative));
    }

    /** The same as {@link #withAtMost}, from below. */
    public Instance withAtLeast(int count, String alternative) {
        return Edits.constrain(this, Shorthands.counts(this, false, count, alternative));
    }

    /** A copy with one utility changed. For a good, the alternative is the player herself. */
    public Instance withUtility(String player, String issue, String alternative, Number utility) {
        int t = issueIndex(issue);
        return Edits.set(this, playerIndex(player), t, alternativeIndex(t, alternative), Fractions.of(utility));
    }

    /** A copy in which each non-zero utility is replaced by a function of its player and itself. Not promised to users. */
    public Instance withEachUtility(BiFunction<Integer, BigFraction, BigFraction> change) {
        return new Instance(this, Edits.changeEach(this, change), origin, weights, sums);
    }

    /**
     * What one player faces if she decides alone, under the same constraints. Only the given issues keep her utilities,
     * which are counted in her units. For algorithms; not promised to users.
     */
    public Instance alone(int player, BitSet valued) {
        Instance own = Edits.alone(this, player, valued);
        return new Instance(own, own.matrix, Origin.NONE, own.weights, sums);
    }

    /** A copy whose issues are those at these positions, which must name each once. Not promised to users. */
    public Instance withIssueOrder(List<Integer> order) {
        return Edits.reorder(this, order);
    }

    public Instance withoutPlayer(String player) {
        return Edits.dropPlayer(this, playerIndex(player));
    }

    public Instance withoutIssue(String issue) {
        return Edits.dropIssue(this, issueIndex(issue));
    }

    /**
     * A copy in which an issue has one alternative left, so shares may fall; a what-if's pin keeps them. Restricted goods
     * are a public decision.
     */
    public Instance withPinned(String issue, String alternative) {
        int t = issueIndex(issue);
        int pinned = alternativeIndex(t, alternative);
        return Edits.restrict(this, t, a -> a == pinned);
    }

    /** A copy without one alternative. Restricted goods are a public decision. */
    public Instance withForbidden(String issue, String alternative) {
        int t = issueIndex(issue);
        int forbidden = alternativeIndex(t, alternative);
        return Edits.restrict(this, t, a -> a != forbidden);
    }

    /** A copy in which each player's utilities, over all alternatives, add up to 1 (or stay 0). */
    public Instance normalized() {
        return new Instance(this, matrix.normalized(playerCount()), origin, weights, sums);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Instance that
                        && goods == that.goods
                        && players.equals(that.players)
                        && issues.equals(that.issues)
                        && (goods || alternatives.equals(that.alternatives))
                        && matrix.hasSameUtilities(that.matrix)
                        && weights.given.equals(that.weights.given)
                        && constraints().equals(that.constraints()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(players, issues, matrix.entryCount());
    }

    @Override
    public String toString() {
        return Listing.counted(players, "player") + ", " + Listing.counted(issues, goods ? "good" : "issue")
                + (isWeighted() ? ", unequal weights" : "")
                + (isConstrained()
                        ? ", "
                                + Listing.counted(
                                        constraints().stream()
                                                .map(Constraint::name)
                                                .toList(),
                                        "constraint")
                        : "");
    }
}
