package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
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
    private static final int MOST_WORDS = 40;
    private static final int MOST_CACHED = 1 << 16;

    private final HeadedGrid table;
    private final ReadSettings options;
    private final List<Integer> columns;
    private final Function<List<Integer>, String> otherMends;
    private final Map<String, BigFraction> cache = new HashMap<>();
    private @Nullable Set<String> marksSeen;
    /** The columns in which yes, maybe and no need no score. */
    public final BitSet polls = new BitSet();
    /** The columns in which a label such as "2nd choice" is its number. */
    public final BitSet places = new BitSet();

    /** Our values and the user's would be on different scales. */
    private final boolean scoresPolls;

    /** The function gives further mends for words in some of the columns, as sentences. */
    public NumberCells(HeadedGrid table, List<Integer> columns, Function<List<Integer>, String> otherMends) {
        this.table = table;
        this.options = table.reading.options;
        this.columns = columns;
        scoresPolls = options.scores.keySet().stream().anyMatch(word -> PollWords.worth(word) > 0);
        this.otherMends = otherMends;
        cache.put("", BigFraction.ZERO);
    }

    /** For a table in which a column with words may be left out. */
    public NumberCells(HeadedGrid table, List<Integer> columns) {
        this(
                table,
                columns,
                worded -> worded.size() == columns.size()
                        ? ""
                        : " To leave out what has words, give " + table.options("--ignore-column", worded) + ".");
        columns.forEach(c -> places.set(c, options.ranks));
    }

    public static boolean looksNumeric(String text) {
        return Fractions.isNumber(plain(bare(text)));
    }

    /** Not a number if the text is none. */
    static double roughly(String text) {
        try {
            return looksNumeric(text)
                    ? Fractions.parse(EITHER.matcher(text).matches() ? text.replace(',', '.') : plain(bare(text)))
                            .doubleValue()
                    : Double.NaN;
        } catch (InputException unusable) {
            return Double.NaN;
        }
    }

    public BigFraction utility(Row row, int column) {
        BigFraction utility = amount(row, column);
        if (utility.signum() < 0) {
            String mend = "add the same amount to all of this player's values on the issue.";
            throw table.cellError(row, column, "is negative. Utilities must be 0 or more: " + mend);
        }
        return utility;
    }

    /** A number of either sign. */
    public BigFraction amount(Row row, int column) {
        if (isPollWord(row, column)) {
            return BigFraction.of(PollWords.worth(row.cell(column)));
        }
        String stored = row.storedNumber(column);
        String text = stored != null ? "\uffff" + stored : row.cell(column);
        BigFraction known = cache.get(text);
        if (known != null) {
            return known;
        }
        if (isUnknownWord(row, column)) {
            throw unknownWords(row, column);
        }
        BigFraction utility;
        try {
            BigFraction scored = score(row.cell(column));
            utility = scored != null ? scored : stored != null ? Fractions.parse(stored) : parse(text);
        } catch (InputException unreadable) {
            throw table.error(row, column, String.valueOf(unreadable.getMessage()));
        }
        // A place is a number only in its own columns.
        if (cache.size() < MOST_CACHED && (!places.get(column) || looksNumeric(row.cell(column)))) {
            cache.put(text, utility);
        }
        return utility;
    }

    /** The value that the user gave a word; else, for a word that means no preference, 0. */
    private @Nullable BigFraction score(String cell) {
        BigFraction given = options.scores.isEmpty() ? null : options.scores.get(Names.fold(cell));
        if (given != null || CellKind.isAnswer(cell)) {
            return given;
        }
        String note = "Counted " + Names.quoted(cell) + " as a blank.";
        if (!cell.isEmpty() && !table.reading.notes.contains(note)) {
            table.reading.notes.add(note);
        }
        return BigFraction.ZERO;
    }

    private boolean isPollWord(Row row, int column) {
        return polls.get(column)
                && !scoresPolls
                && PollWords.worth(row.cell(column)) >= 0
                && score(row.cell(column)) == null;
    }

    private boolean isUnknownWord(Row row, int column) {
        String cell = row.cell(column);
        return row.storedNumber(column) == null
                && !cache.containsKey(cell)
                && !isPollWord(row, column)
                && score(cell) == null
                && !looksNumeric(cell)
                && !(places.get(column) && Places.numberIn(cell).isPresent());
    }

    /** Lists every word at once, so that one try is enough. */
    private InputException unknownWords(Row first, int at) {
        Map<String, String> words = new LinkedHashMap<>();
        Set<Integer> worded = new TreeSet<>();
        table.scan(row -> {
            for (int c : columns) {
                if (isUnknownWord(row, c)) {
                    words.putIfAbsent(Names.fold(row.cell(c)), row.cell(c));
                    worded.add(c);
                }
            }
            return words.size() < MOST_CACHED;
        });
        String others = words.size() == 1
                ? ""
                : ", nor " + (words.size() == 2 ? "is 1 other answer" : "are " + (words.size() - 1) + " other answers");
        String mend = words.size() > MOST_WORDS
                ? "Write numbers."
                : "Write numbers, or give " + Mend.scores(words.values(), options, !polls.isEmpty()) + ".";
        return table.cellError(
                first, at, "is not a number" + others + ". " + mend + otherMends.apply(List.copyOf(worded)));
    }

    private BigFraction parse(String cell) {
        if (!looksNumeric(cell)) {
            return BigFraction.of(Places.numberIn(cell).orElseThrow());
        }
        String text = bare(cell);
        String plain = EITHER.matcher(text).matches() ? settled(text) : plain(text);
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
        if (options.decimal != null) {
            return mark == (options.decimal.equals("point") ? '.' : ',') ? asDecimal : plain(text);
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
