package fairdecide.io.layout;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell is, going by its shape alone. */
enum CellKind {
    TIMESTAMP(
            "\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4},?[ T]+\\d{1,2}[:.]\\d\\d.*"
                    + "|(?=.*\\b(19|20)\\d\\d)(?=.{10,}\\b\\d{1,2}:\\d\\d:\\d\\d).{15,70}|(?=.*\\b(19|20)\\d\\d).{6,20}\\d{1,2}:\\d\\d:\\d\\d.{0,50}"),
    EMAIL("[^@\\s]+@[^@\\s]+\\.[^@\\s]+"),
    IP("(\\d{1,3}\\.){3}\\d{1,3}|(?=.*(::|[a-f]))([\\da-f]{0,4}:){3,7}[\\da-f]{0,4}"),
    LINK("(https?://|www\\.)\\S+"),
    PHONE("(?=(\\D*\\d){9})(\\+|0|\\(|\\d{3}-)[\\d ()/-]{7,18}"),
    /** A token that no person would type: a UUID, a hash, or many letters and digits mixed. */
    TOKEN("R_[A-Za-z\\d]{12,20}|(?=.*\\d)(?=.*[A-Za-z])[\\dA-Fa-f-]{12,}|(?=(.*\\d[A-Za-z]){2})[\\w-]{8,}"),
    /** A count or a percentage, as under a poll. */
    COUNT("\\d+([:/] ?\\d+)*|\\d+([.,]\\d+)? ?%");

    private static final Set<String> NO_PREFERENCE = Set.of("", "?", "abstain", "pass", "n/a");

    private final Pattern shape;

    CellKind(String shape) {
        this.shape = Pattern.compile(shape);
    }

    boolean fits(String cell) {
        return cell.length() < 300 && shape.matcher(cell).matches();
    }

    /** Whether a cell says anything, and not that its player has no preference. */
    static boolean isAnswer(String cell) {
        return cell.length() > "abstain".length() || !NO_PREFERENCE.contains(cell.toLowerCase(Locale.ROOT));
    }
}
