package fairdecide.io.layout;

import fairdecide.io.Format;
import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The plan for a table with a row per player: who they are, which rows and columns count, and as what. */
public final class PlayerTable {
    private static final int SAMPLE_ANSWERS = 100_000;

    public final PlayerRows players;
    /** In the order of their first columns. */
    public final List<Question> questions;
    /** Those whose numbers or lists are places. */
    public final List<Question> ranked;

    public final Format format;
    /** Whether a tool wrote the table. */
    public final boolean exported;

    private final HeadedGrid table;
    private final Reading reading;
    private final TableSample sample;
    private final Map<Integer, ListCells> lists;

    public PlayerTable(HeadedGrid table) {
        this.table = table;
        reading = table.reading;
        Format given = reading.options.format;
        List<Integer> naming = table.where(c -> PlayerRows.mayName(table, c));
        table.ignoreRows(naming.stream().mapToInt(c -> c).toArray());
        Optional<Export> export = Export.of(table);
        Map<Integer, String> own = new HashMap<>();
        export.ifPresent(known -> known.columns(table).forEach(c -> own.put(c, "added by " + known.tool())));
        leaveOutTrials(own.keySet());
        sample = new TableSample(table, SAMPLE_ANSWERS);
        Tallies.leaveOut(
                sample,
                naming.stream()
                        .filter(c -> table.is(c, ColumnKind.PLAYER))
                        .findFirst()
                        .orElse(naming.get(0)),
                table.where(c -> !naming.contains(c)),
                false);

        int inBrackets = table.where(c -> !own.containsKey(c)
                        && !GridHeadings.bracketed(table.heading(c)).isEmpty())
                .size();
        boolean bracketed = given != Format.CHOICES
                && given != Format.GOODS
                && inBrackets >= (given == Format.SURVEY ? 1 : Math.min(2, table.columns.size() - 1))
                && inBrackets > 0;
        Asides asides = new Asides(sample, own);
        players = new PlayerRows(sample, asides, bracketed && given != Format.FORM);
        refuseMissingHeader();
        players.settleRepeats();
        exported = export.isPresent() || asides.hasTimes() || table.headings.rows.size() > 1;
        Questions sorted = sort(preferenceColumns(asides), bracketed, export.isEmpty());
        questions = sorted.found.stream()
                .sorted(Comparator.comparing(question -> question.columns().get(0)))
                .toList();
        lists = sorted.lists;
        format = formatOf(questions);

        Rankings rankings = new Rankings(sample, lists);
        ranked = reading.options.ranks ? rankings.chosen(questions) : List.of();
        questions.forEach(this::record);
        sample.rows.forEach(table::check);
        check(sorted);
        if (!reading.options.ranks) {
            rankings.check(questions, exported);
        }
    }

    private void leaveOutTrials(Set<Integer> own) {
        Predicate<Row> trial = Export.trials(table, List.copyOf(own));
        table.scan(row -> {
            if (trial.test(row)) {
                table.leaveOut(row, 0, "a preview or a test");
            }
            return !own.isEmpty();
        });
    }

    /** Leaves out the columns that hold no decision, and gives those that do. */
    private List<Integer> preferenceColumns(Asides asides) {
        Set<Integer> chosen = table.chosen();
        asides.found.forEach((c, why) -> {
            if (!players.takes(c) && !chosen.contains(c)) {
                table.leaveOut(List.of(c), why);
            }
        });
        // A column of names under a blank corner is no issue, even if they are not wanted.
        table.leaveOut(table.where(c -> table.heading(c).isEmpty() && !players.takes(c)), "under no heading");
        return table.chosenOf(table.where(c -> !players.takes(c)));
    }

    private Questions sort(List<Integer> columns, boolean bracketed, boolean mayBeGoods) {
        ReadSettings options = reading.options;
        Questions sorted = new Questions(sample, columns, exported);
        if (options.format != Format.CHOICES && options.format != Format.GOODS) {
            sorted.takeGrids(bracketed);
        }
        if (options.oneIssue != null && !reading.uses("--one-issue") && options.format != Format.CHOICES) {
            sorted.takeOneIssue(options.oneIssue);
        }
        if (!sorted.leavesOutTheRest(bracketed)) {
            sorted.takeSingles(mayBeGoods);
        }
        if (sorted.found.stream().allMatch(question -> question.columns().isEmpty())) {
            throw table.headerError(
                    options.format == Format.SURVEY
                            ? "no column is headed as \"Issue [Alternative]\". Rename them, or name another --format."
                            : "no column holds a vote. Add a column per issue, with the alternative that each player wants.");
        }
        return sorted;
    }

    private static Format formatOf(List<Question> questions) {
        long single = questions.stream()
                .filter(question -> question.alternatives().isEmpty())
                .count();
        return questions.get(0).kind() == Question.Kind.GOODS
                ? Format.GOODS
                : single == 0 ? Format.SURVEY : single == questions.size() ? Format.CHOICES : Format.FORM;
    }

    private void record(Question question) {
        Question.Kind kind = question.kind();
        String role = kind.role
                + (kind == Question.Kind.GOODS || kind.role.equals("issue")
                        ? ""
                        : " of " + Names.quoted(question.issue()));
        String why = !ranked.contains(question)
                ? kind.cells
                : question.hasNumbers()
                        ? "places, 1 the best"
                        : kind.cells + (kind == Question.Kind.LIST ? ", best first" : "");
        question.columns().forEach(c -> table.assign(c, role, why));
    }

    private void check(Questions sorted) {
        if (format == Format.GOODS && reading.options.format == null) {
            new GoodsChecks(sample, players, questions.get(0).columns()).run(exported, sorted.passedOver);
        }
        if (format == Format.GOODS
                && players.column >= 0
                && reading.options.playerColumn == null
                && !table.is(players.column, ColumnKind.PLAYER)) {
            reading.notes.add(
                    "Took the rows for players and the columns for goods. If it is the other way round, head the first column \"good\".");
        }
        if (Export.hasCodes(table)) {
            reading.warnings.add(
                    "Qualtrics exported its codes for the answers, which need not be the numbers that people saw. Export again with choice text, unless you know them to be.");
        }
        List<Integer> votes = questions.stream()
                .filter(question -> question.kind() == Question.Kind.VOTE)
                .map(question -> question.columns().get(0))
                .toList();
        if (!votes.isEmpty()) {
            new VoteChecks(sample, votes).run(players, sorted, exported);
        }
    }

    /** Headings that are answers too, or numbers in no order, are a player's row. */
    private void refuseMissingHeader() {
        if (reading.options.headerRows != null
                || reading.options.format != null
                || (players.isRecognised() && !reading.options.anonymous)
                || table.columns.stream().anyMatch(c -> table.is(c, ColumnKind.PLAYER))) {
            return;
        }
        List<Integer> columns = table.where(c -> c != players.column);
        List<String> headings = table.headings(columns);
        boolean numeric =
                headings.stream().allMatch(NumberCells::looksNumeric) && sample.all(columns, NumberCells::looksNumeric);
        boolean nameless = numeric && NumberCells.looksNumeric(table.heading(table.columns.get(0)));
        // Numbered goods come in rising order.
        List<String> rising = headings.stream()
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        boolean counting = table.headings(table.columns).equals(Names.numbered("", table.columns.size()));
        if (numeric
                ? (nameless && !counting) || !headings.equals(rising)
                : columns.stream()
                        .allMatch(c -> !sample.cells(c).isNumeric()
                                && table.firstCells(c).contains(table.heading(c)))) {
            boolean anonymous = !reading.options.anonymous
                    && (nameless || !sample.cells(table.columns.get(0)).allDiffer());
            throw table.headerError(
                    "this looks like a player's row and not like headings. Add a header row, or give --header-rows 0"
                            + (anonymous ? " --anonymous" : "") + ". If it is the header, give --header-rows 1.");
        }
    }

    /** How to split the cells of a question of lists. */
    public ListCells lists(Question question) {
        return Objects.requireNonNull(lists.get(question.columns().get(0)));
    }

    /** The mends for words in some columns of numbers, beside giving them scores. */
    public String otherMends(List<Integer> worded) {
        int numbered = questions.stream()
                .filter(Question::hasNumbers)
                .mapToInt(question -> question.columns().size())
                .sum();
        Row first = sample.rows.get(0);
        boolean header = reading.options.headerRows == null
                && sample.rows.size() > 1
                && worded.size() == numbered
                && worded.stream().allMatch(c -> sample.cells(c).words() == 1 && !sample.isNumber(first.cell(c)));
        String votes = reading.options.oneIssue != null
                ? ""
                : " If each cell names what a player wants, give --format "
                        + (format != Format.GOODS
                                        && worded.size() < numbered
                                        && worded.stream().allMatch(c -> sample.cells(c).numbers == 0)
                                ? "form"
                                : "choices")
                        + ".";
        return (header
                        ? " If row " + first.number + " is part of the header, give --header-rows "
                                + (table.headings.rows.size() + 1) + "."
                        : "")
                + (reading.options.format == null ? votes : "")
                + (worded.size() < numbered && worded.size() <= 3
                        ? " To leave out what has words, give " + table.options("--ignore-column", worded) + "."
                        : "");
    }

    /** Whether a cell names an alternative, and is not blank or a word for having no preference. */
    public static boolean isAnswer(String cell) {
        return CellKind.isAnswer(cell);
    }
}
