package fairdecide.io;

import fairdecide.io.layout.ReadSettings;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** How to read a file when its content does not say. Immutable; each setter gives a copy. */
public final class ReadOptions {
    final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    public static ReadOptions defaults() {
        return new ReadOptions(new ReadSettings());
    }

    /** A checked copy of what a command line gave. For commands; not promised to users. */
    public static ReadOptions of(ReadSettings given) {
        return new ReadOptions(given.with(unchanged -> {}));
    }

    public ReadOptions format(String name) {
        return with(copy -> copy.formatName = name);
    }

    /** The sheet of a workbook, by name or by number from 1. */
    public ReadOptions sheet(String name) {
        return with(copy -> copy.sheet = name);
    }

    public ReadOptions playerColumn(String heading) {
        return with(copy -> copy.playerColumn = heading);
    }

    /** Leaves out a column, by its heading or number, or all the columns of an issue. Repeatable. */
    public ReadOptions ignoreColumn(String heading) {
        return with(copy -> copy.ignoredColumns = plus(copy.ignoredColumns, heading));
    }

    /** Reads preferences only from the columns named so, even if they look like something else. Repeatable. */
    public ReadOptions onlyColumn(String heading) {
        return with(copy -> copy.onlyColumns = plus(copy.onlyColumns, heading));
    }

    /** Leaves out a row, by its name or as in {@code row 5}. Repeatable. */
    public ReadOptions ignoreRow(String name) {
        return with(copy -> copy.ignoredRows = plus(copy.ignoredRows, name));
    }

    /** A column that puts the players in groups, and is then no issue. */
    public ReadOptions groupColumn(String heading) {
        return with(copy -> copy.groupColumn = heading);
    }

    /** No column names the players; they are numbered by row. */
    public ReadOptions anonymous() {
        return with(copy -> copy.anonymous = true);
    }

    /** How many rows make the header, not counting titles; 0 for a bare matrix. */
    public ReadOptions headerRows(int count) {
        return with(copy -> copy.headerRows = count);
    }

    /** Numbers are places, 1 the best. An alternative is worth the number of those below it, unranked ones included. */
    public ReadOptions ranks() {
        return with(copy -> copy.ranks = true);
    }

    /** The columns, or a PrefLib file's items, are the alternatives of one issue, and not goods. */
    public ReadOptions oneIssue(String name) {
        return with(copy -> copy.oneIssue = name);
    }

    /** A cell lists several alternatives, each worth 1; with {@link #ranks}, best first. Empty keeps every cell whole. */
    public ReadOptions split(String separator) {
        return with(copy -> copy.separator = separator);
    }

    /** {@code first} or {@code last}: which of a player's rows counts. */
    public ReadOptions keep(String which) {
        return with(copy -> copy.keep = which);
    }

    /** Leaves out the players who have a preference on fewer issues than this. */
    public ReadOptions minVotes(int count) {
        return with(copy -> copy.minVotes = count);
    }

    /** Utilities for words, as in {@code yes=2,if need be=1,no=0}. */
    public ReadOptions scores(String list) {
        return with(copy -> copy.scoreList = list);
    }

    /** {@code point} or {@code comma}: settles numbers such as {@code 1,000}. */
    public ReadOptions decimal(String mark) {
        return with(copy -> copy.decimal = mark);
    }

    /** A column with each player's weight. In a table with a column per player, it is a row. */
    public ReadOptions weightColumn(String heading) {
        return with(copy -> copy.weightColumn = heading);
    }

    /** Weights as in {@code Ann=3,Bo=1}. A player who is not named keeps hers. */
    public ReadOptions weights(String list) {
        return with(copy -> copy.weights = plus(copy.weights, list));
    }

    /** {@code cost} or {@code vote}: what a funded project is worth to each who approves it. */
    public ReadOptions worth(String what) {
        return with(copy -> copy.worth = what);
    }

    /** The most that the chosen alternatives may cost, by a {@code cost} column or in place of the file's own budget. */
    public ReadOptions budget(Number amount) {
        return costsWithin(amount)
                .rule(
                        "--budget " + Fractions.decimalText(Fractions.of(amount)),
                        instance -> instance.withBudget(amount));
    }

    /** The budget for a file that has costs and none of its own. For commands; not promised to users. */
    public ReadOptions costsWithin(Number amount) {
        return with(copy -> copy.budget = Fractions.of(amount));
    }

    /** Adds a constraint to what is read. For commands; not promised to users. */
    public ReadOptions rule(String option, UnaryOperator<Instance> edit) {
        return with(copy -> copy.rules = plus(copy.rules, new ReadSettings.Rule(option, edit)));
    }

    /** Gives every player the same total. */
    public ReadOptions normalized() {
        return with(copy -> copy.normalize = true);
    }

    private static <T> List<T> plus(List<T> earlier, T added) {
        return Stream.concat(earlier.stream(), Stream.of(added)).toList();
    }

    private ReadOptions with(Consumer<ReadSettings> change) {
        return new ReadOptions(settings.with(change));
    }

    @Override
    public String toString() {
        return "reading options: " + settings;
    }
}
