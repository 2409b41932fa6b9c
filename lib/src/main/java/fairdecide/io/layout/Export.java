package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns that a survey tool adds and that cells cannot give away, such as a constant status or a duration.
 *
 * @param mark a heading that only this tool writes
 * @param own the headings or codes of its columns
 */
record Export(String tool, Pattern mark, Pattern own) {
    private static final String LIME_CODES =
            "id|submitdate|lastpage|startlanguage|seed|token|startdate|datestamp|ipaddr|refurl|interviewtime|groupTime\\d+|\\w+Time";

    private static final List<Export> KNOWN = List.of(
            new Export(
                    "Qualtrics",
                    "ResponseId|RecordedDate|ResponseSet|\\{.ImportId.*",
                    "(Start|End|Recorded) ?Date|Status|IP ?Address|Progress|Duration \\(in seconds\\)|Finished|Response ?(I[dD]|Set|Type)|External ?(Data ?)?Reference"
                            + "|Location ?(Latitude|Longitude|Accuracy)|Distribution ?Channel|User ?Language|Q_[A-Z]\\w+|SC\\d+|.*_DO(_.*)?|.* - Topics"
                            + "|.*_(First Click|Last Click|Page Submit|Click Count|Browser|Version|Operating System|Resolution)"),
            new Export(
                    "SurveyMonkey",
                    "Collector ?ID",
                    "(Respondent|Collector) ?ID|(Start|End) ?Date|IP Address|Custom Data( \\d+)?|collector_type_id"),
            new Export(
                    "LimeSurvey",
                    "(lastpage|startlanguage)\\b.*|Last page|Start language",
                    "(" + LIME_CODES
                            + ")(\\. .*)?|Response ID|Date (submitted|started|last action)|Last page|Start language|Seed|Token|Access code"
                            + "|IP address|Referrer URL|Total time|(Group|Question) time: .*"),
            new Export(
                    "Google Forms",
                    "Total score|Score total",
                    "Total score|Score total|.* \\[(Score|Feedback|Commentaires)]"),
            new Export(
                    "Microsoft Forms",
                    "Quiz feedback",
                    "Total points|Quiz feedback|Grade posted time|(Points|Feedback) - .*"));

    Export(String tool, String mark, String own) {
        this(tool, Pattern.compile(mark), Pattern.compile(own, Pattern.DOTALL));
    }

    static Optional<Export> of(HeadedGrid table) {
        return KNOWN.stream()
                .filter(export -> table.columns.stream()
                        .limit(30)
                        .anyMatch(c -> table.headings.labels(c).anyMatch(export.mark.asMatchPredicate())))
                .filter(export -> export.columns(table).size() > 1)
                .findFirst();
    }

    List<Integer> columns(HeadedGrid table) {
        return table.where(c -> table.headings.labels(c).anyMatch(own.asMatchPredicate()));
    }

    /** The rows that the tool marks as previews, tests or spam. */
    static Predicate<Row> trials(HeadedGrid table, List<Integer> ownColumns) {
        List<Integer> status = ownColumns.stream()
                .filter(c -> table.headings
                        .labels(c)
                        .anyMatch(label -> label.matches("Status|Response Type|Distribution ?Channel")))
                .toList();
        return row -> status.stream()
                .map(row::cell)
                .anyMatch(cell -> cell.matches("Survey (Preview|Test)|Spam|preview|test"));
    }

    /** Whether Qualtrics wrote 1, 2, 3 in place of the answers' own words or numbers. */
    static boolean hasCodes(HeadedGrid table) {
        return IntStream.range(0, Math.min(table.header.extent(), 30))
                .anyMatch(c -> table.headings.code(c).equals("Finished") && table.startsWithNumbers(c));
    }
}
