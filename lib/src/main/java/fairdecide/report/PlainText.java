package fairdecide.report;

import java.util.HexFormat;

/** Makes text from a user's file safe to print. */
public final class PlainText {
    private PlainText() {}

    /** Users' text with its control characters made visible, so that it cannot move the cursor or reorder the line. */
    public static String safe(String text) {
        StringBuilder safe = new StringBuilder();
        for (char c : text.replace('\n', ' ').replace('\t', ' ').toCharArray()) {
            boolean steers =
                    Character.isISOControl(c) || (c >= '\u2028' && c <= '\u202e') || (c >= '\u2066' && c <= '\u2069');
            safe.append(steers ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return safe.toString();
    }
}
