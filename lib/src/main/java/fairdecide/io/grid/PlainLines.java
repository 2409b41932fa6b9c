package fairdecide.io.grid;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits ASCII without quotation marks into the records that the parser would give. Large tables of numbers are of this
 * kind, and need no decoding.
 */
final class PlainLines {
    private final byte[] bytes;
    private final char delimiter;
    /** Most cells of such tables are one digit, and share its string. */
    private final @Nullable String[] single = new String[128];

    private int at;
    private int width = 1;

    PlainLines(Source source, char delimiter) {
        bytes = source.bytes;
        this.delimiter = delimiter;
    }

    static boolean suit(Source source, char delimiter) {
        return source.isAscii() && !source.has('"') && !source.has('\0') && "\t;,|".indexOf(delimiter) >= 0;
    }

    boolean hasNext() {
        return at <= bytes.length;
    }

    /** The trimmed cells of the next line, with null for a blank one; null if there are more than so many. */
    @Nullable
    String @Nullable [] next(int most) {
        @Nullable String[] cells = new String[width];
        int count = 0;
        int from = at;
        for (int k = at; count < most; k++) {
            int next = k < bytes.length ? bytes[k] : '\n';
            if (next != delimiter && next != '\n' && next != '\r') {
                continue;
            }
            if (count == cells.length) {
                cells = Arrays.copyOf(cells, 2 * count);
            }
            if (k > from) {
                cells[count] = cell(from, k);
            }
            count++;
            from = k + 1;
            if (next != delimiter) {
                at = next == '\r' && from < bytes.length && bytes[from] == '\n' ? from + 1 : from;
                width = count;
                return count == cells.length ? cells : Arrays.copyOf(cells, count);
            }
        }
        return null;
    }

    private @Nullable String cell(int from, int to) {
        if (to - from > 1) {
            return trimmed(from, to);
        }
        if (single[bytes[from]] == null) {
            single[bytes[from]] = trimmed(from, to);
        }
        return single[bytes[from]];
    }

    private @Nullable String trimmed(int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1).trim();
        return text.isEmpty() ? null : text;
    }
}
