package fairdecide.io.layout;

import fairdecide.io.Format;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts the columns that hold preferences into {@link Question}s. */
final class Questions {
    final List<Question> found = new ArrayList<>();
    final Map<Integer, ListCells> lists = new HashMap<>();
    /** Columns that are headed like a grid but were not taken for one. */
    final List<GridHeadings.Group> passedOver = new ArrayList<>();

    private final TableSample sample;
    private final HeadedGrid table;
    private final Reading reading;
    private final ReadSettings options;
    private final Polls polls;
    /** Whether a tool wrote the table, so that its headings follow a scheme. */
    private final boolean exported;

    private final List<Integer> open;

    Questions(TableSample sample, List<Integer> columns, boolean exported) {
        this.sample = sample;
        this.exported = exported;
        table = sample.table;
        reading = table.reading;
        options = reading.options;
        polls = new Polls(sample);
        open = new ArrayList<>(columns);
    }

    private void take(List<Question> questions) {
        found.addAll(questions);
        open.removeAll(questions.stream()
                .flatMap(question -> question.columns().stream())
                .collect(Collectors.toSet()));
    }

    private void leaveOut(List<Integer> columns, String why) {
        table.leaveOut(columns, why);
        open.removeAll(Set.copyOf(columns));
    }

    private List<Integer> open(IntPredicate test) {
        return open.stream().filter(test::test).toList();
    }

    /** Takes the questions that span several columns. */
    void takeGrids(boolean bracketed) {
        ChoiceColumns.find(sample, open).forEach(this::takePlaces);
        if (bracketed || options.format == Format.FORM) {
            take(GridHeadings.inBrackets(table, open).stream()
                    .flatMap(group -> judged(group, true).stream())
                    .toList());
        }
        if (bracketed && !wantsEverything()) {
            return;
        }
        polls.find(open).ifPresent(poll -> take(List.of(poll)));
        List<GridHeadings.Group> groups = options.oneIssue != null && !exported
                ? List.of()
                : GridHeadings.joined(table, open(c -> !table.heading(c).endsWith("]")));
        Set<Integer> grouped =
                groups.stream().flatMap(group -> group.columns().stream()).collect(Collectors.toSet());
        boolean whole =
                open(c -> !grouped.contains(c) && sample.cells(c).numbers > 0).isEmpty()
                        && (areMostlyNumbers()
                                || grouped.size()
                                        == open(c -> sample.cells(c).answers > 0 || grouped.contains(c))
                                                .size());
        // Goods may share a prefix too, but seldom several, and they do not stand beside votes.
        boolean several = (groups.size() > 1
                        || !open(c -> !grouped.contains(c) && sample.cells(c).words() > 0)
                                .isEmpty())
                && groups.stream().noneMatch(GridHeadings.Group::isNumbered);
        List<Question> taken = new ArrayList<>();
        for (GridHeadings.Group group : groups) {
            boolean sure = options.format == Format.SURVEY
                    || group.joiner().equals(GridHeadings.STACKED)
                    || table.headings.code(group.columns().get(0)).contains("_")
                    || (exported && group.joiner().equals("."));
            boolean spaced = List.of(": ", " (", " - ").contains(group.joiner());
            boolean likely = options.format == Format.FORM
                    || ((exported || whole)
                            && (spaced
                                    || group.question().issue().matches("Q\\d+")
                                    || (exported ? !group.isNumbered() : several)));
            Optional<Question> question =
                    sure || likely || isTicked(group.question()) ? judged(group, sure) : Optional.empty();
            question.ifPresentOrElse(taken::add, () -> passedOver.add(group));
        }
        take(taken);
        if (!taken.isEmpty() && options.format == null && table.headings.rows.size() == 1) {
            reading.notes.add("Took each heading such as "
                    + Names.quoted(table.heading(taken.get(0).columns().get(0)))
                    + " for an issue and one of its alternatives; --format goods reads the columns as goods.");
        }
    }

    /** Beside bracketed grids other questions are left out, unless an option speaks of them. */
    private boolean wantsEverything() {
        return options.format == Format.FORM
                || (options.format == null
                        && (options.separator != null || options.oneIssue != null || !options.onlyColumns.isEmpty()));
    }

    private void takePlaces(Question places) {
        int first = places.columns().get(0);
        if (options.ranks) {
            take(List.of(places));
        } else if (options.format == null && ChoiceColumns.isHinted(table.heading(first)) && options.scores.isEmpty()) {
            throw table.cellError(
                    table.header,
                    first,
                    "and the columns after it look like one ranking, from the first choice down. If so, give --ranks. If each is an issue of its own, give --format form.");
        } else if (options.format == null
                && places.columns().size() > 2
                && sample.rows.size() > 2
                && !sample.cells(first).isNumeric()) {
            reading.warnings.add("Each of " + Reading.listed(table.headings(places.columns()))
                    + " was read as an issue. If together they are one ranking, best first, give --ranks.");
        }
    }

    /** What a grid's cells make of it. Words are asked about if it is surely a grid, and are else votes. */
    private Optional<Question> judged(GridHeadings.Group group, boolean sure) {
        Question grid = group.question();
        List<Integer> columns = grid.columns();
        boolean numbers = columns.stream().anyMatch(c -> sample.cells(c).numbers > 0);
        if (isTicked(grid)) {
            return Optional.of(grid.as(Question.Kind.TICKS));
        }
        if (numbers) {
            boolean slips = columns.stream().allMatch(c -> sample.cells(c).numbers > 0 || sample.cells(c).answers == 0);
            return sure || slips ? Optional.of(grid) : Optional.empty();
        }
        if (polls.hasOnlyPollWords(columns)
                && (sample.any(open, PollWords::isReserve)
                        || grid.alternatives().stream().allMatch(DateWords::isDate))) {
            return Optional.of(grid.as(Question.Kind.POLL));
        }
        if (sample.answers(columns).isEmpty()) {
            return sure ? Optional.of(grid) : Optional.empty();
        }
        boolean unrelated = !group.joiner().equals(GridHeadings.BRACKETS)
                && sample.rows.size() >= Asides.ENOUGH_ROWS
                && !sample.shareAnswers(columns);
        if (options.format == Format.FORM && group.joiner().equals(GridHeadings.BRACKETS)) {
            passedOver.add(group);
        }
        return sure && !unrelated && options.format != Format.FORM ? Optional.of(grid) : Optional.empty();
    }

    /** A box is ticked with the name of its own alternative, or with a mark that has no opposite. */
    private boolean isTicked(Question grid) {
        List<Integer> columns = grid.columns();
        boolean gaps = columns.stream().anyMatch(c -> sample.cells(c).answers < sample.rows.size());
        boolean echoes = IntStream.range(0, columns.size())
                .allMatch(k -> sample.all(
                        List.of(columns.get(k)),
                        answer -> answer.equals(grid.alternatives().get(k))));
        boolean marks =
                sample.all(columns, answer -> PollWords.worth(answer) == PollWords.YES && !sample.isNumber(answer));
        return ((echoes && (table.headings.rows.size() > 1 || !sample.any(columns, sample::isNumber)))
                        || (marks && gaps))
                && !sample.answers(columns).isEmpty();
    }

    /** Takes the columns that {@code --one-issue} speaks of: the scores if there are any, else the yeses and noes, else all. */
    void takeOneIssue(String issue) {
        leaveOutFreeText(open(c -> !sample.cells(c).isNumeric()));
        List<Integer> scored = open(c -> sample.cells(c).numbers > 0 || sample.cells(c).answers == 0);
        List<Integer> polled = open(c -> sample.all(List.of(c), word -> PollWords.worth(word) >= 0));
        boolean numbers = scored.size() > 1 && !sample.answers(scored).isEmpty();
        List<Integer> columns = numbers ? scored : polled.size() > 1 ? polled : List.copyOf(open);
        if (!columns.isEmpty()) {
            reading.use("--one-issue");
            take(List.of(new Question(
                    issue,
                    numbers && !sample.any(columns, word -> PollWords.worth(word) >= 0)
                            ? Question.Kind.SCORES
                            : Question.Kind.POLL,
                    columns,
                    table.headings(columns))));
        }
    }

    /** Leaves out what is no grid, as the survey format does, and warns if there are questions among it. */
    boolean leavesOutTheRest(boolean bracketed) {
        if (options.format != Format.SURVEY && (!bracketed || wantsEverything())) {
            return false;
        }
        leaveOutFreeText(open(c -> ListCells.likeliest(sample.cells(c)).evidence() != ListCells.Evidence.CLEAR));
        List<Integer> asked = open(c -> sample.cells(c).answers > 0
                && (!sample.cells(c).allDiffer()
                        || (Header.isQuestion(table.heading(c)) && !Asides.mayBeFreeText(sample, c))));
        if (!asked.isEmpty() && options.format == null) {
            reading.warnings.add("Only the grids were read, and not " + Reading.listed(table.headings(asked))
                    + ". To decide such questions too, with each vote worth 1, give --format form.");
        }
        leaveOut(List.copyOf(open), "not part of a grid");
        return true;
    }

    private void leaveOutFreeText(List<Integer> columns) {
        List<Integer> text = options.onlyColumns.isEmpty() ? Asides.freeText(sample, columns) : List.of();
        // If nothing else is left, these are the questions.
        if (!found.isEmpty() || text.size() < open.size()) {
            leaveOut(text, Asides.FREE_TEXT);
            if (!text.isEmpty()) {
                reading.notes.add("To keep what was taken for free text, name each question with --only-column.");
            }
        }
    }

    /** Takes each column that is left as a good, or as an issue of its own. */
    void takeSingles(boolean mayBeGoods) {
        IntPredicate worded = c -> !sample.cells(c).isNumeric();
        leaveOutFreeText(open(worded.and(c -> listsIn(c).evidence() != ListCells.Evidence.CLEAR)));
        boolean split = options.separator != null
                && !options.separator.isEmpty()
                && !open(c -> listsIn(c).occurs()).isEmpty();
        if (options.format == Format.GOODS
                || (mayBeGoods && options.format == null && found.isEmpty() && !split && areMostlyNumbers())) {
            take(List.of(new Question("", Question.Kind.GOODS, List.copyOf(open), table.headings(open))));
            return;
        }
        if (!open(worded.and(c -> sample.cells(c).answers > 0)).isEmpty() || !found.isEmpty()) {
            leaveOutFreeText(open(
                    c -> sample.cells(c).isNumeric() && !(split && listsIn(c).occurs())));
        }
        leaveOut(sample.unanswered(open), "without any vote");
        reading.use("--split");
        boolean clear = split
                && !open(c -> listsIn(c).evidence() != ListCells.Evidence.NONE).isEmpty();
        take(open.stream().map(c -> single(c, split, clear)).toList());
    }

    private ListCells listsIn(int column) {
        String separator = options.separator;
        return lists.computeIfAbsent(
                column,
                c -> separator == null || separator.isEmpty()
                        ? ListCells.likeliest(sample.cells(c))
                        : new ListCells(sample.cells(c), separator));
    }

    /** Where other columns are clearly lists, a comma in this one is part of an answer. */
    private Question single(int column, boolean split, boolean othersAreLists) {
        String issue = table.heading(column)
                .replaceFirst(table.headings.code(column).isEmpty() ? "$" : " - Selected Choice$", "");
        boolean listed = split
                && (listsIn(column).occurs()
                        ? !othersAreLists || !listsIn(column).isPartOfAnswers()
                        : !sample.isComplete() && !options.ranks);
        return new Question(issue, listed ? Question.Kind.LIST : Question.Kind.VOTE, List.of(column));
    }

    /** A few words among numbers are more likely slips than votes, and reading them as goods refuses them. */
    private boolean areMostlyNumbers() {
        long numbers = open.stream().mapToLong(c -> sample.cells(c).numbers).sum();
        long words = open.stream().mapToLong(c -> sample.cells(c).words()).sum();
        boolean mixed = open.stream().map(sample::cells).anyMatch(cells -> cells.numbers > 0 && cells.words() > 0);
        return numbers > 0 && words < (mixed ? 2 * numbers + 1 : numbers);
    }
}
