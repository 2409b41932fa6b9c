package fairdecide.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds columns such as "1st choice" and "2nd choice", which together are one ranking. */
final class ChoiceColumns {
    private static final String NUMBER =
            "\\b(first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth)\\b|#?(?<!\\d)[1-9]\\d?(st|nd|rd|th|er|re|ère|ème|e|[º°ª.])?(?![a-z\\d])";
    private static final String CHOICE =
            "(choice|rank|rang|preference|priority|pick|favou?rite|wahl|wunsch|choix|vœu|scelta|keuze|希望)";
    private static final Pattern PLACE = Pattern.compile("(?iu)" + NUMBER);
    private static final Pattern HINT = Pattern.compile(
            "(?iu)" + CHOICE + "[ _]?(" + NUMBER + ")|(" + NUMBER + ")[ _]?(" + CHOICE + "|opción)|\\[1]$");

    private static final Pattern REMARK = Pattern.compile(" ?\\([^()]*\\d[^()]*\\)$");

    private static final Pattern FIRST_CHOICE = Pattern.compile("(?i)\\b(1st|first) (choice|preference)");

    private ChoiceColumns() {}

    /** Runs of columns whose headings differ only in a count from 1, and among which no player names an alternative twice. */
    static List<Question> find(TableSample sample, List<Integer> columns) {
        List<Question> found = new ArrayList<>();
        int from = 0;
        while (from + 1 < columns.size()) {
            int to = from + 1;
            String issue = "";
            for (String stem : mayNameAlternatives(sample, columns.get(from))
                    ? stems(sample.table.heading(columns.get(from)), 1)
                    : List.<String>of()) {
                int end = from + 1;
                while (end < columns.size()
                        && stems(sample.table.heading(columns.get(end)), end - from + 1)
                                .contains(stem)) {
                    end++;
                }
                issue = end > to ? stem : issue;
                to = Math.max(to, end);
            }
            List<Integer> run = columns.subList(from, to);
            if (run.size() > 1 && isRanking(sample, run)) {
                found.add(new Question(name(issue), Question.Kind.PLACES, List.copyOf(run)));
            }
            from = to;
        }
        return found;
    }

    /** Numbers may be those of projects, but only under a heading that leaves no doubt. */
    private static boolean mayNameAlternatives(TableSample sample, int column) {
        String heading = sample.table.heading(column);
        return (heading.contains("1") || heading.toLowerCase(Locale.ROOT).contains("first"))
                && (!sample.cells(column).mostly(1, answer -> sample.isNumber(answer) || Places.isOrdinal(answer))
                        || FIRST_CHOICE.matcher(heading).find());
    }

    static boolean isHinted(String heading) {
        return HINT.matcher(heading).find();
    }

    /** The heading without the given number, for each place where it has it, and without a remark such as "(3 points)". */
    private static List<String> stems(String heading, int number) {
        return PLACE.matcher(heading)
                .results()
                .filter(place ->
                        Places.numberIn(place.group().replace("#", "") + " ").equals(Optional.of(number)))
                .map(place -> heading.substring(0, place.start())
                        + REMARK.matcher(heading.substring(place.end())).replaceFirst(""))
                .toList();
    }

    private static boolean isRanking(TableSample sample, List<Integer> run) {
        long repeating = sample.rows.stream()
                .map(row ->
                        run.stream().map(row::cell).filter(CellKind::isAnswer).toList())
                .filter(named -> Set.copyOf(named).size() < named.size())
                .count();
        boolean apart = isHinted(sample.table.heading(run.get(0)))
                ? 5 * repeating <= sample.rows.size()
                : repeating == 0 && sample.shareAnswers(run);
        return apart && !sample.all(run, answer -> PollWords.worth(answer) >= 0);
    }

    private static String name(String stem) {
        String name =
                stem.replaceFirst("\\[[^\\[]*]$", "").replaceAll("\\s+", " ").replaceAll("^[\\s.:-]+|[\\s:_-]+$", "");
        return name.isEmpty() ? "Choice" : name;
    }
}
