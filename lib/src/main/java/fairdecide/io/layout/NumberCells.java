package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reads utilities from cells exactly: decimal commas, grouped digits, percentages, and the words of {@code --scores}. */
public final class NumberCells {
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([.,' \u2019])\\d{3}(?:\\2\\d{3}){0,20})(?:(?!\\2)[.,](\\d+))?");
    private static final Pattern DECIMAL = Pattern.compile("\\d*[.,]\\d+");
    private static final Pattern UNIT = Pattern.compile("^\\p{Sc} ?| ?[%\\p{Sc}]$");
    private static final int MOST_CACHED = 1 << 16;

    private final HeadedGrid table;
    private final ReadSettings options;
    private final List<Integer> columns;
    private final String wordHint;
    private final Map<String, BigFraction> cache = new HashMap<>();
    private @Nullable Set<String> marksSeen;

    public NumberCells(HeadedGrid table, List<Integer> columns, String wordHint) {
        this.table = table;
        this.options = table.reading.options;
        this.columns = columns;
        this.wordHint = wordHint;
        cache.put("", BigFraction.ZERO);
    }

    public static boolean looksNumeric(String text) {
        return Fractions.isNumber(plain(bare(text)));
    }

    public BigFraction utility(Row row, int column) {
        String stored = row.storedNumber(column);
        String text = stored != null ? "\uffff" + stored : row.cell(column);
        BigFraction known = cache.get(text);
        if (known != null) {
            return known;
        }
        BigFraction utility;
        try {
            BigFraction scored = options.scores.isEmpty() ? null : options.scores.get(Names.fold(row.cell(column)));
            utility = scored != null ? scored : stored != null ? Fractions.parse(stored) : parse(text);
        } catch (InputException unreadable) {
            throw table.error(row, column, String.valueOf(unreadable.getMessage()));
        }
        if (utility.signum() < 0) {
            String mend = "add the same amount to all of this player's values on the issue.";
            throw table.cellError(row, column, "is negative. Utilities must be 0 or more: " + mend);
        }
        if (cache.size() < MOST_CACHED) {
            cache.put(text, utility);
        }
        return utility;
    }

    private BigFraction parse(String cell) {
        String text = bare(cell);
        String plain = EITHER.matcher(text).matches() ? settled(text) : plain(text);
        if (!Fractions.isNumber(plain)) {
            throw new InputException(
                    Names.quoted(cell) + " is not a number. Write a number, or give words their values with"
                            + " --scores \"yes=2,if need be=1,no=0\"" + wordHint + ".");
        }
        return cell.endsWith("%") ? Fractions.parse(plain).divide(100) : Fractions.parse(plain);
    }

    /** Without a percent sign or a currency symbol. */
    private static String bare(String cell) {
        return UNIT.matcher(cell).replaceFirst("").replace('\u2212', '-');
    }

    private static String plain(String text) {
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return text.replace(',', '.');
        }
        return grouped.group(1).replace(grouped.group(2), "")
                + (grouped.group(3) == null ? "" : "." + grouped.group(3));
    }

    /** Three digits after one mark may be decimals or thousands. Only the user, or the file's other numbers, can tell. */
    private String settled(String text) {
        char mark = text.charAt(text.length() - 4);
        String asDecimal = text.replace(',', '.');
        if (options.decimalMark != 0) {
            return mark == options.decimalMark ? asDecimal : plain(text);
        }
        Set<String> seen = marksSeen();
        boolean usual = mark == '.' && !table.grid.suggestsDecimalComma();
        // Trailing zeros among decimals that are otherwise not padded look like thousands.
        boolean attested =
                seen.contains(mark + "padded") || (seen.contains(String.valueOf(mark)) && !text.endsWith("0"));
        if ((usual || attested) && !seen.contains(mark == '.' ? "," : ".")) {
            return asDecimal;
        }
        throw new InputException(Names.quoted(text) + " is ambiguous: it could be " + plain(text) + " or "
                + new BigDecimal(asDecimal).stripTrailingZeros().toPlainString()
                + ". Write it without a thousands separator, or give --decimal point or --decimal comma.");
    }

    private Set<String> marksSeen() {
        if (marksSeen == null) {
            Set<String> seen = new HashSet<>();
            table.forEachRow(row -> columns.forEach(column -> {
                String text = bare(row.cell(column));
                int at = Math.max(text.indexOf('.'), text.indexOf(','));
                if (at >= 0
                        && row.storedNumber(column) == null
                        && DECIMAL.matcher(text).matches()
                        && !EITHER.matcher(text).matches()) {
                    seen.add(text.substring(at, at + 1));
                    seen.add(text.charAt(at) + (text.length() - at == 4 ? "padded" : ""));
                }
            }));
            marksSeen = seen;
        }
        return marksSeen;
    }
}
