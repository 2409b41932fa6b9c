package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Decides which questions {@code --ranks} is for, and asks for it where smaller seems to be better. */
final class Rankings {
    private final TableSample sample;
    private final HeadedGrid table;
    private final Map<Integer, ListCells> lists;

    Rankings(TableSample sample, Map<Integer, ListCells> lists) {
        this.sample = sample;
        this.lists = lists;
        table = sample.table;
    }

    /** A form may have ratings or ticks beside a ranking. So it is those that look like rankings, or all if none does. */
    List<Question> chosen(List<Question> questions) {
        List<Question> eligible = questions.stream()
                .filter(question -> question.kind() != Question.Kind.VOTE
                        && question.kind() != Question.Kind.TICKS
                        && (question.kind() != Question.Kind.POLL
                                || sample.all(question.columns(), word -> PollWords.worth(word) < 0)))
                .toList();
        List<Question> likely = eligible.stream().filter(this::mayBeRanking).toList();
        List<String> doubtful = eligible.stream()
                .filter(question -> !likely.contains(question) && !isClearlyUnranked(question))
                .map(Question::issue)
                .toList();
        if (!likely.isEmpty() && !doubtful.isEmpty()) {
            table.reading.warnings.add(
                    "The answers under " + Reading.listed(doubtful)
                            + " do not look like a ranking, and were not read as one. If they are, put the word \"rank\" in that heading.");
        }
        List<String> unsaid = likely.stream()
                .filter(question -> question.hasNumbers()
                        && !Places.saysRanking(heading(question))
                        && !holdsInMostRows(question, Places::isRanking))
                .map(Question::issue)
                .toList();
        if (!unsaid.isEmpty() && unsaid.size() < likely.size()) {
            table.reading.warnings.add("The numbers under " + Reading.listed(unsaid)
                    + " were read as places too. If larger is better there, put the word \"score\" in that heading.");
        }
        return likely.isEmpty() ? eligible : likely;
    }

    private boolean mayBeRanking(Question question) {
        String heading = heading(question);
        if (question.kind() == Question.Kind.PLACES || Places.saysRanking(heading)) {
            return true;
        }
        ListCells list = lists.get(question.columns().get(0));
        return (question.kind() == Question.Kind.LIST && list != null)
                ? list.isRanking()
                : !isClearlyUnranked(question) && holdsInMostRows(question, numbers -> arePlaces(numbers, question));
    }

    private boolean isClearlyUnranked(Question question) {
        ListCells list = lists.get(question.columns().get(0));
        return (question.kind() == Question.Kind.LIST && list != null)
                ? !list.hasOrdersInConflict()
                : Places.saysScoring(heading(question))
                        || isWorded(question)
                        || (question.kind() != Question.Kind.GOODS && sample.any(question.columns(), "0"::equals));
    }

    /** Whether its answers are words that are no places. */
    private boolean isWorded(Question question) {
        return sample.any(question.columns(), answer -> !NumberCells.looksNumeric(answer) && !Places.isOrdinal(answer));
    }

    /** Ties are allowed. */
    private static boolean arePlaces(double[] numbers, Question question) {
        return Arrays.stream(numbers).min().orElse(0) == 1
                && Arrays.stream(numbers).max().orElse(0) <= question.columns().size();
    }

    private String heading(Question question) {
        if (question.kind() != Question.Kind.GOODS && question.kind() != Question.Kind.SCORES) {
            return question.issue();
        }
        String heading = table.heading(question.columns().get(0));
        String alternative = question.alternatives().get(0);
        int at = heading.lastIndexOf(alternative);
        boolean ends =
                at >= 3 && heading.substring(at + alternative.length()).chars().noneMatch(Character::isLetterOrDigit);
        return ends ? heading.substring(0, at) : heading;
    }

    private boolean holdsInMostRows(Question question, Predicate<double[]> test) {
        return rowsPassing(question, test, 4) > 0;
    }

    /** How many rows pass a test, or 0 unless they are at least so many times those that fail it. */
    private int rowsPassing(Question question, Predicate<double[]> test, int odds) {
        int passed = 0;
        int failed = 0;
        for (Row row : sample.rows) {
            double[] numbers = question.columns().stream()
                    .filter(c -> CellKind.isAnswer(row.cell(c)))
                    .mapToDouble(c -> Double.isNaN(sample.number(row, c))
                            ? Places.numberIn(row.cell(c)).orElse(0)
                            : sample.number(row, c))
                    .toArray();
            passed += numbers.length > 1 && test.test(numbers) ? 1 : 0;
            failed += numbers.length == 0 || test.test(numbers) || (numbers.length == 1 && numbers[0] == 1) ? 0 : 1;
            if ((odds + 1) * failed > sample.rows.size()) {
                return 0;
            }
        }
        return passed >= odds * failed ? passed : 0;
    }

    /** Without {@code --ranks}: refuses what is clearly a ranking, and warns of what may be one. */
    void check(List<Question> questions, boolean exported) {
        List<String> doubtful = new ArrayList<>();
        for (Question question : questions) {
            checkList(question);
            if (!question.hasNumbers()
                    || (!table.reading.options.scores.isEmpty()
                            && sample.any(
                                    question.columns(),
                                    word -> table.reading.options.scores.containsKey(Names.fold(word))))) {
                continue;
            }
            if (sample.all(question.columns(), answer -> !sample.isNumber(answer) && Places.isOrdinal(answer))
                    && !sample.answers(question.columns()).isEmpty()) {
                throw table.cellError(
                        table.header,
                        question.columns().get(0),
                        "is answered with places such as " + Reading.listed(sample.answers(question.columns()), 2)
                                + ". Give --ranks.");
            }
            String heading = heading(question);
            boolean goods = question.kind() == Question.Kind.GOODS;
            boolean full = holdsInMostRows(question, Places::isRanking);
            boolean enough = full
                    && question.columns().size() * sample.rows.size()
                            > (question.columns().size() > 2 ? 5 : 7);
            // A grid lets people give two alternatives one place.
            int withTies = goods
                            || question.columns().size() < 3
                            || Places.saysScoring(heading)
                            || !holdsInMostRows(question, numbers -> arePlaces(numbers, question))
                    ? 0
                    : rowsPassing(question, Places::isRanking, 1);
            boolean said = (!goods || exported)
                    && Places.saysRanking(heading)
                    && sample.any(question.columns(), sample::isNumber);
            boolean clear = (said
                            && (Places.saysOneIsBest(heading)
                                    || holdsInMostRows(question, numbers -> arePlaces(numbers, question))))
                    || (exported && withTies >= Asides.ENOUGH_ROWS)
                    || (enough
                            && exported
                            && !goods
                            && question.columns().size() > 2
                            && sample.rows.size() > 2
                            && !Places.saysScoring(heading));
            if (clear && table.reading.options.format == null) {
                throw table.error(
                        table.header,
                        question.columns().get(0),
                        "the numbers under " + Names.quoted(goods ? heading : question.issue())
                                + " look like places, 1 the best. If so, give --ranks. If larger is better, give --format "
                                + (goods
                                        ? "goods"
                                        : questions.stream().allMatch(other -> other.kind() == Question.Kind.SCORES)
                                                        && table.reading.options.oneIssue == null
                                                ? "survey"
                                                : "form")
                                + ".");
            }
            if (enough || said || withTies > 1) {
                doubtful.add(goods ? "for the goods" : "under " + Names.quoted(question.issue()));
            }
        }
        if (!doubtful.isEmpty()) {
            table.reading.warnings.add(Places.warning(doubtful.get(0)
                    + (doubtful.size() > 1 ? " and " + Names.counted(doubtful.size() - 1L, "more issue") : "")));
        }
    }

    private void checkList(Question question) {
        ListCells list = question.kind() == Question.Kind.LIST
                ? lists.get(question.columns().get(0))
                : null;
        if (list == null || !list.hasOrdersInConflict()) {
            return;
        }
        if (list.isRanking() && table.reading.options.format == null) {
            throw table.cellError(
                    table.header,
                    question.columns().get(0),
                    "has every alternative in every answer, so only their order can count. Give --ranks.");
        }
        if (list.isRanking() || Places.saysRanking(question.issue())) {
            table.reading.warnings.add("Each alternative that is listed under " + Names.quoted(question.issue())
                    + " was given 1. If the first is the best, give --ranks.");
        }
    }
}
