package fairdecide.io.layout;

import fairdecide.io.Format;
import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses, or warns of, columns that were taken for votes but may be something else. */
final class VoteChecks {
    private static final Pattern DESCRIBES = Pattern.compile(
            "(?iu)(\\d+\\W+)?((what is|what.s) )?(your )?(age( group| range)?|gender|sex|party|department|team|district|ethnicity|occupation|education|role|alter|geschlecht|âge|sexe|edad|género|sexo|idade)\\W*|how old are you\\W*|.*\\b(are you in|do you live|do you belong to|do you work)\\W*");
    private static final Pattern DEGREE = Pattern.compile(
            "(?iu).*\\b(strongly|very|somewhat|extremely|slightly|neutral|not at all|excellent|poor|sehr|eher|très|plutôt|muy|molto|muito)\\b.*");

    private final TableSample sample;
    private final HeadedGrid table;
    private final Reading reading;
    private final ReadSettings options;
    private final List<Integer> votes;

    VoteChecks(TableSample sample, List<Integer> votes) {
        this.sample = sample;
        this.votes = votes;
        table = sample.table;
        reading = table.reading;
        options = reading.options;
    }

    void run(PlayerRows players, Questions questions, boolean exported) {
        // A ranking goes first, since its mend also splits the other lists.
        List<Integer> listed = votes.stream()
                .sorted(Comparator.comparing(
                        c -> !ListCells.likeliest(sample.cells(c)).isRanking()))
                .filter(c -> checkList(c, exported))
                .toList();
        if (options.onlyColumns.isEmpty()) {
            warnOfFreeText(
                    players,
                    votes.stream()
                            .filter(c -> !listed.contains(c) && Asides.mayBeFreeText(sample, c))
                            .toList());
            pointToGroups();
        }
        if (options.format == null || options.format == Format.FORM) {
            warnOfGrids(questions.passedOver);
        }
        if (options.format == null && questions.passedOver.isEmpty()) {
            warnOfOneIssue(players, exported);
        }
        if (options.format == null && !players.isRecognised() && sample.rows.size() < Asides.ENOUGH_ROWS) {
            reading.warnings.add("The column " + Names.quoted(table.heading(players.column))
                    + " was taken for the players' names. If it is an issue too, give --anonymous.");
        }
    }

    /** Says whether the column may hold lists. */
    private boolean checkList(int column, boolean exported) {
        ColumnCells cells = sample.cells(column);
        if ("".equals(options.separator) || (cells.isNumeric() && !exported)) {
            return false;
        }
        ListCells lists = ListCells.likeliest(cells);
        ListCells.Evidence evidence = lists.evidence();
        if (evidence == ListCells.Evidence.NONE) {
            return false;
        }
        String example = cells.distinct().stream()
                .max(Comparator.comparingInt(cell -> lists.parts(cell).size()))
                .orElseThrow();
        boolean ranking = !options.ranks && (lists.isRanking() || Places.saysRanking(table.heading(column)));
        String mend = options.separator != null
                ? "use the same separator in every column"
                : "give " + Mend.of("--split", lists.separator) + (ranking ? " --ranks" : "");
        String meaning = ranking ? "ranks several alternatives, best first" : "names several alternatives";
        if (evidence == ListCells.Evidence.CLEAR && options.separator == null && options.format != Format.CHOICES) {
            Row row = sample.rows.stream()
                    .filter(found -> found.cell(column).equals(example))
                    .findFirst()
                    .orElseThrow();
            throw table.cellError(
                    row,
                    column,
                    "looks like a list. If it " + meaning + ", " + mend
                            + (ranking || options.ranks || !lists.hasOrdersInConflict()
                                    ? ""
                                    : ". If their order counts too, " + mend + " --ranks")
                            + ". If it is one alternative, give " + Mend.of("--split", "") + ".");
        }
        reading.warnings.add(Names.quoted(example) + " under " + Names.quoted(table.heading(column))
                + " was counted as one alternative. If it " + meaning + ", " + mend + ".");
        return true;
    }

    private void warnOfFreeText(PlayerRows players, List<Integer> text) {
        if (!text.isEmpty() && text.size() < table.where(c -> !players.takes(c)).size()) {
            boolean mayName = players.column == PlayerRows.BY_ROW
                    && !options.anonymous
                    && sample.cells(text.get(0)).allDiffer()
                    && sample.cells(text.get(0)).answers == sample.rows.size();
            reading.warnings.add("Hardly any two answers agree under " + Reading.listed(table.headings(text))
                    + ", so a player may count as served by her own words. If that is free text, give "
                    + table.options("--ignore-column", text) + "."
                    + (mayName
                            ? " If it is the players' names, give " + table.option("--player-column", text.get(0)) + "."
                            : ""));
        }
    }

    /** Cells cannot tell what a player is from what she wants. */
    private void pointToGroups() {
        reading.notes.add("Each of these is an issue: " + Reading.listed(table.headings(votes), 12)
                + (votes.size() > 12 ? "" : ".")
                + " If one only describes the players, name it with --group-column or --ignore-column.");
        List<Integer> describing = votes.stream()
                .filter(c -> DESCRIBES.matcher(table.heading(c)).matches())
                .toList();
        if (!describing.isEmpty() && describing.size() < table.columns.size() - 1 && options.format == null) {
            int grouped = options.groupColumn == null ? 1 : 0;
            String mend = (table.options("--group-column", describing.subList(0, grouped)) + " "
                            + table.options("--ignore-column", describing.subList(grouped, describing.size())))
                    .strip();
            reading.warnings.add(Reading.listed(table.headings(describing))
                    + (describing.size() == 1
                            ? " was put to the vote like any other issue. If it describes"
                            : " were put to the vote like any other issue. If they describe")
                    + " the players, give " + mend + ".");
        }
    }

    private void warnOfGrids(List<GridHeadings.Group> groups) {
        List<GridHeadings.Group> rated = groups.stream()
                .filter(group -> votes.containsAll(group.columns())
                        && !group.isNumbered()
                        && (sample.shareAnswers(group.columns()) || sample.all(group.columns(), sample::isNumber)))
                .toList();
        if (!rated.isEmpty()) {
            List<Integer> columns =
                    rated.stream().flatMap(group -> group.columns().stream()).toList();
            List<String> words = sample.answers(columns).stream()
                    .filter(answer -> !sample.isNumber(answer))
                    .toList();
            String mend = (options.format == null ? "--format form " : "")
                    + (words.isEmpty() ? "" : Mend.scores(words, options, false));
            if (words.size() <= 12 && !mend.isEmpty()) {
                reading.warnings.add("Each column of "
                        + Reading.listed(rated.stream()
                                .map(group -> group.question().issue())
                                .toList()) + " was read as an issue. If they rate its alternatives, give "
                        + mend.strip() + ".");
            }
        }
    }

    private void warnOfOneIssue(PlayerRows players, boolean exported) {
        if (votes.size() < 2 || options.oneIssue != null) {
            return;
        }
        Polls polls = new Polls(sample);
        List<Integer> numeric =
                votes.stream().filter(c -> sample.cells(c).isNumeric()).toList();
        List<Integer> graded = votes.stream()
                .filter(c -> sample.cells(c).counts.size() <= 7 && sample.any(List.of(c), DEGREE.asMatchPredicate()))
                .toList();
        Set<String> scale = sample.answers(graded);
        List<Integer> scaled = votes.stream()
                .filter(c -> sample.any(List.of(c), scale::contains)
                        && sample.cells(c).counts.size() <= 7
                        && !sample.cells(c).isNumeric())
                .toList();
        String one = Mend.of("--one-issue", "Choice");
        if (polls.hasOnlyPollWords(votes)) {
            boolean signed = players.column != PlayerRows.BY_ROW
                    && table.heading(players.column).matches("|\\d+ \\p{L}+|Participants");
            if (signed
                    || polls.hasMaybe(votes)
                    || sample.answers(votes).size() == 1
                    || sample.any(votes, word -> !Character.isLetter(word.charAt(0)))
                    || votes.stream().allMatch(c -> DateWords.mayBeDate(table.heading(c)))) {
                warn(votes, one);
            }
        } else if (!options.ranks && sample.all(votes, Places::isOrdinal)) {
            warn(votes, one + " --ranks");
        } else if (exported && numeric.size() > 1) {
            warn(numeric, one);
        } else if (scaled.size() > 1 && sample.answers(scaled).size() <= 12) {
            warn(scaled, one + " " + Mend.scores(sample.answers(scaled), options, false));
        } else if (numeric.isEmpty()
                && sample.answers(votes).size() <= 4
                && votes.stream().allMatch(c -> DateWords.isDate(table.heading(c)))) {
            warn(votes, one + " " + Mend.scores(sample.answers(votes), options, false));
        }
    }

    private void warn(List<Integer> columns, String mend) {
        reading.warnings.add("Each of " + Reading.listed(table.headings(columns), 3)
                + " was read as an issue. If they are the alternatives of one issue, give " + mend + ".");
    }
}
