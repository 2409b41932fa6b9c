package fairdecide.io.layout;

import fairdecide.model.Fractions;
import fairdecide.model.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Refuses, or warns of, a grid of numbers that may not be goods under a header. */
final class GoodsChecks {
    private static final Pattern SIGN = Pattern.compile("[+-]?[01](?:[.,]0*)?");

    private final TableSample sample;
    private final HeadedGrid table;
    private final ReadSettings options;
    private final PlayerRows players;
    private final List<Integer> columns;

    GoodsChecks(TableSample sample, PlayerRows players, List<Integer> columns) {
        this.sample = sample;
        this.players = players;
        this.columns = columns;
        table = sample.table;
        options = table.reading.options;
    }

    void run(boolean exported, List<GridHeadings.Group> groups) {
        refuseWordColumns(groups);
        if (sample.all(columns, this::isSign) && (sample.isComplete() || hasOnlySigns())) {
            String problem =
                    "the cells from this column on are only 1, 0 and -1, which could be votes or values for goods. Say which with --format choices or --format goods";
            boolean negative = sample.any(columns, cell -> cell.startsWith("-"));
            throw table.error(
                    table.header,
                    columns.get(0),
                    negative
                            ? "the cells from this column on are only 1, 0 and -1, so they are votes rather than values for goods. Say so with --format choices."
                            : problem + ", or, if they tick the alternatives of one issue, with " + oneIssue() + ".");
        }
        if (!players.isRecognised() && sample.cells(players.column).isNumeric()) {
            String problem = "the column " + Names.quoted(table.heading(players.column))
                    + " holds numbers, so it could be a good or the players' names. If no column names them, give --anonymous; if this one does, give "
                    + table.option("--player-column", players.column) + ".";
            throw table.error(table.header, players.column, problem);
        }
        List<String> headings = table.headings(columns);
        boolean asked = headings.stream().anyMatch(Header::isQuestion);
        boolean polled = sample.any(columns, word -> PollWords.worth(word) >= 0);
        if (groups.stream().anyMatch(group -> !group.isNumbered()) && GridHeadings.size(groups) == columns.size()) {
            warn("If the headings join issues to their alternatives, give --format survey.");
        } else if (exported
                || asked
                || polled
                || headings.stream().allMatch(heading -> heading.length() > 3 && DateWords.isDate(heading))) {
            warn("If they are the alternatives of one issue, give " + oneIssue()
                    + ". If each is an issue and the numbers are votes, give --format choices.");
        }
    }

    private void warn(String otherwise) {
        table.reading.warnings.add("The columns were read as goods, each to be given to one player. " + otherwise);
    }

    private static String oneIssue() {
        return Mend.of("--one-issue", "Choice");
    }

    private boolean isSign(String cell) {
        BigFraction score = options.scores.isEmpty() ? null : options.scores.get(Names.fold(cell));
        return SIGN.matcher(score == null ? cell : Fractions.text(score)).matches();
    }

    private boolean hasOnlySigns() {
        Set<String> signs = new HashSet<>();
        boolean[] only = {true};
        table.scan(row -> {
            only[0] = columns.stream()
                    .map(row::cell)
                    .allMatch(cell ->
                            signs.contains(cell) || ((!CellKind.isAnswer(cell) || isSign(cell)) && signs.add(cell)));
            return only[0];
        });
        return only[0];
    }

    private void refuseWordColumns(List<GridHeadings.Group> groups) {
        List<Integer> worded = columns.stream()
                .filter(c -> sample.cells(c).numbers == 0 && sample.cells(c).answers > 1)
                .toList();
        if (!worded.isEmpty() && options.scores.isEmpty()) {
            String grouped = options.groupColumn == null && worded.size() == 1
                    ? ", or " + table.option("--group-column", worded.get(0)) + " if it describes the players"
                    : "";
            throw table.cellError(
                    table.header,
                    worded.get(0),
                    "holds words, beside columns of numbers. If the numbers rate "
                            + (groups.isEmpty()
                                    ? "the alternatives of one issue, give " + oneIssue()
                                    : "alternatives, give --format form")
                            + ". If every column is a vote, give --format choices."
                            + " If the numbers are values of goods, give " + table.options("--ignore-column", worded)
                            + grouped + ".");
        }
    }
}
