package fairdecide.io.formats;

import fairdecide.io.Format;
import fairdecide.io.grid.Row;
import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NameIndex;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.PlayerTable;
import fairdecide.io.layout.Question;
import fairdecide.io.layout.Reading;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A row per player, as in the survey, choices, form and goods formats, read by its {@link PlayerTable} plan. */
public final class PlayerTableFormat {
    private final HeadedGrid table;
    private final Reading reading;
    private final PlayerTable plan;
    private final NumberCells numbers;

    /** Sets a player's utilities for one question. */
    private interface Answers {
        void read(Row row, int player);
    }

    private PlayerTableFormat(HeadedGrid table, Reading reading) {
        this.table = table;
        this.reading = reading;
        plan = new PlayerTable(table);
        List<Integer> columns = plan.questions.stream()
                .filter(Question::hasNumbers)
                .flatMap(question -> question.columns().stream())
                .toList();
        numbers = new NumberCells(table, columns, plan::otherMends);
        plan.ranked.forEach(question -> question.columns().forEach(numbers.places::set));
    }

    /** Whether the rows are players whatever the first heading says, as under headings like {@code City [Oslo]}. */
    static boolean isEvident(HeadedGrid table, Reading reading) {
        return reading.options.anonymous
                || table.where(c -> table.heading(c).endsWith("]")).size() >= Math.min(2, table.columns.size() - 1);
    }

    /** Gives the format that the table turned out to have. */
    public static Format read(HeadedGrid table, Reading reading) {
        return new PlayerTableFormat(table, reading).read();
    }

    private Format read() {
        List<Answers> all = new ArrayList<>();
        table.at(table.header, () -> plan.questions.forEach(question -> all.add(answers(question))));
        table.forEachRow(row -> {
            int player = plan.players.player(row);
            for (Answers answers : all) {
                answers.read(row, player);
            }
        });
        return plan.format;
    }

    private Answers answers(Question question) {
        int[] columns = question.columns().stream().mapToInt(c -> c).toArray();
        if (question.kind() == Question.Kind.GOODS) {
            return goods(question, columns);
        }
        int issue = issue(question);
        boolean ranked = plan.ranked.contains(question);
        reading.ranked.set(issue, ranked);
        NameIndex alternatives = reading.alternatives(issue);
        for (int k = 0; k < question.alternatives().size(); k++) {
            if (!alternatives.add(question.alternatives().get(k))) {
                throw table.cellError(
                        table.header,
                        columns[k],
                        "has two columns. Rename one, or leave this one out with "
                                + table.option("--ignore-column", columns[k]) + ".");
            }
        }
        if (question.kind() == Question.Kind.POLL) {
            IntStream.of(columns).forEach(numbers.polls::set);
            reading.remarks.add("The columns are the alternatives of " + Names.quoted(question.issue())
                    + (reading.options.scores.isEmpty() && !ranked ? ": yes is worth 2, and maybe 1." : "."));
        }
        return switch (question.kind()) {
            case VOTE ->
                (row, player) -> {
                    String vote = row.cell(columns[0]);
                    if (PlayerTable.isAnswer(vote)) {
                        reading.set(player, issue, alternatives.of(vote), BigFraction.ONE);
                    }
                };
            case LIST ->
                (row, player) -> setListed(player, issue, plan.lists(question).parts(row.cell(columns[0])));
            case PLACES ->
                (row, player) -> setListed(
                        player,
                        issue,
                        IntStream.of(columns)
                                .mapToObj(row::cell)
                                .filter(PlayerTable::isAnswer)
                                .toList());
            case TICKS ->
                (row, player) -> IntStream.range(0, columns.length)
                        .filter(k -> PlayerTable.isAnswer(row.cell(columns[k])))
                        .forEach(k -> reading.set(player, issue, k, BigFraction.ONE));
            default ->
                (row, player) -> {
                    for (int k = 0; k < columns.length; k++) {
                        reading.set(player, issue, k, numbers.utility(row, columns[k]));
                    }
                };
        };
    }

    private Answers goods(Question question, int[] columns) {
        reading.expectGoods();
        question.columns().forEach(c -> reading.issues.heading(table, c, ColumnKind.GOOD));
        reading.ranked.set(0, plan.ranked.contains(question));
        return (row, player) -> {
            for (int good = 0; good < columns.length; good++) {
                reading.set(player, good, player, numbers.utility(row, columns[good]));
            }
        };
    }

    private int issue(Question question) {
        int first = question.columns().get(0);
        if (question.alternatives().isEmpty()) {
            table.refuseSummary(table.header, first);
        }
        if (reading.issues.add(question.issue())) {
            return reading.issues.of(question.issue());
        }
        String apart = question.issue() + " (column " + (first + 1) + ")";
        // A form may ask the same thing twice; in a table made by hand it is more likely a slip.
        if ((question.kind() == Question.Kind.VOTE && !plan.exported) || !reading.issues.add(apart)) {
            throw table.cellError(
                    table.header,
                    first,
                    "has two columns. Rename one, or leave this one out with " + table.option("--ignore-column", first)
                            + ".");
        }
        return reading.issues.of(apart);
    }

    /** Each is worth 1, or, in a ranking, gets its place. One that is named twice keeps the first. */
    private void setListed(int player, int issue, List<String> names) {
        Set<Integer> named = new HashSet<>();
        for (String name : names) {
            int alternative = reading.alternatives(issue).of(name);
            if (named.add(alternative)) {
                reading.set(player, issue, alternative, BigFraction.of(reading.ranked.get(issue) ? named.size() : 1));
            }
        }
    }
}
