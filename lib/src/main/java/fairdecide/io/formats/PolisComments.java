package fairdecide.io.formats;

import fairdecide.io.grid.Source;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.ReadSettings;
import fairdecide.io.layout.Reading;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The statements of a Polis export: their wording, which were rejected, and the counts that the votes must bear out. */
final class PolisComments {
    private static final Predicate<String> IS_COUNT =
            Pattern.compile("\\d{1,9}").asMatchPredicate();

    final Map<String, String> wording = new HashMap<>();
    final Set<String> rejected = new HashSet<>();

    private final String file;
    /** Agrees and disagrees by statement. */
    private final Map<String, long[]> counts = new HashMap<>();

    /** For votes that came alone. */
    PolisComments() {
        file = "";
    }

    PolisComments(Source source) {
        file = source.fileName;
        Reading aside = new Reading(new ReadSettings());
        HeadedGrid comments = new HeadedGrid(aside.grid(source), aside);
        int id = PolisFormat.require(comments, "comment-id");
        int body = PolisFormat.require(comments, "comment-body");
        int moderated = comments.find("moderated");
        int agrees = comments.find("agrees");
        int disagrees = comments.find("disagrees");
        comments.forEachRow(row -> {
            wording.put(row.cell(id), row.cell(body));
            if (moderated >= 0 && PolisFormat.sign(comments, row, moderated) < 0) {
                rejected.add(row.cell(id));
            }
            if (agrees >= 0
                    && disagrees >= 0
                    && IS_COUNT.test(row.cell(agrees))
                    && IS_COUNT.test(row.cell(disagrees))) {
                counts.put(
                        row.cell(id),
                        new long[] {Long.parseLong(row.cell(agrees)), Long.parseLong(row.cell(disagrees))});
            }
        });
    }

    /** Polis also counts votes that were changed later, so the two agree only roughly. */
    void check(Map<String, long[]> cast, HeadedGrid votes, Reading reading) {
        if (file.isEmpty()) {
            reading.warnings.add(
                    "No comments file lies beside the votes, so the statements have no wording, those that the moderators rejected count too, and the votes are unchecked. Download it into the same folder.");
            return;
        }
        long total = 0;
        long off = 0;
        long offIfFlipped = 0;
        for (Map.Entry<String, long[]> statement : cast.entrySet()) {
            long[] seen = statement.getValue();
            long[] said = counts.get(statement.getKey());
            if (said != null) {
                total += Math.max(said[0] + said[1], seen[0] + seen[1]);
                off += Math.abs(seen[0] - said[0]) + Math.abs(seen[1] - said[1]);
                offIfFlipped += Math.abs(seen[0] - said[1]) + Math.abs(seen[1] - said[0]);
            }
        }
        if (2 * offIfFlipped < off) {
            throw votes.headerError(
                    "the signs of the votes contradict the counts in " + file
                            + ": here -1 seems to mean agree, as in Polis's own database. Multiply the votes by -1, or use the export's participant-votes file.");
        }
        boolean strangers = !wording.keySet().containsAll(cast.keySet());
        if (strangers || 5 * off > total) {
            reading.warnings.add("The votes "
                    + (strangers
                            ? "are on statements that are not in "
                            : "differ by " + off + " from the " + total + " counted in ")
                    + file + ". The two files may be of different conversations or times; download them together.");
        }
        reading.notes.add(
                "Took the wording from " + file + (total > 0 ? ", and checked the votes against its counts." : "."));
    }
}
