package fairdecide.io.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold no decision: times, addresses, identifiers and free text. */
public final class Asides {
    /** With fewer rows, real votes may all differ by chance. */
    static final int ENOUGH_ROWS = 8;

    static final String FREE_TEXT = "free text";
    static final String IDENTIFIERS = "identifiers";
    private static final String TIMES = "times";
    private static final String ADDRESSES = "addresses";
    private static final String NAMES = "names";

    private static final Pattern WRITE_IN = Pattern.compile(
            "(?is)open-ended response|other \\(please specify\\)|.*(_TEXT.{0,2}|\\[(other|comment)]| - Text)");
    private static final Pattern INVITES_TEXT = Pattern.compile(
            "(?ius).*\\b(why|reason|explain|comment|suggestion|feedback|anything|remark|describe|thoughts|warum|anmerkung|bemerkung|kommentar|pourquoi|remarque|por qué|comentario|opmerking).*");
    private static final Pattern NUMBERS_PEOPLE = Pattern.compile("(?i).*[ _.-]id");
    private static final Pattern TELEPHONE = Pattern.compile("(?iu).*(phone|telefon|téléphone|mobile).*");
    private static final Pattern SET_TIME = Pattern.compile(".*\\d:\\d[05](:00(\\.0+)?)?(?![:\\d]).*");

    private final TableSample sample;
    private final HeadedGrid table;
    /** The reason for each column. */
    final Map<Integer, String> found = new TreeMap<>();

    /** Finds what a machine wrote. */
    Asides(TableSample sample, Map<Integer, String> known) {
        this.sample = sample;
        this.table = sample.table;
        found.putAll(known);
        for (int c : table.columns) {
            String why = reason(c);
            if (why != null && (why.equals(TIMES) || !known.containsKey(c))) {
                found.put(c, why);
            }
        }
        addFrontMatter();
    }

    /** For a sheet, whose other columns are players: leaves out remarks and times, by their headings. */
    public static void leaveOutRemarks(HeadedGrid table, List<Integer> columns) {
        table.leaveOut(
                columns.stream()
                        .filter(c -> isRemark(table, c) || isHeadedAsTime(table, c))
                        .toList(),
                "remarks");
    }

    private static boolean isRemark(HeadedGrid table, int column) {
        return column != table.columns.get(0)
                && table.is(column, ColumnKind.REMARK)
                && !table.startsWithNumbers(column);
    }

    private static boolean isHeadedAsTime(HeadedGrid table, int column) {
        return table.heading(column).equalsIgnoreCase("timestamp")
                || ((column == table.columns.get(0) || table.is(column, ColumnKind.TIME))
                        && !table.firstCells(column).isEmpty()
                        && table.firstCells(column).stream().allMatch(CellKind.TIMESTAMP::fits));
    }

    /** Whether a tool stamped the rows, so that this is a form's export. */
    boolean hasTimes() {
        return found.containsValue(TIMES);
    }

    private @Nullable String reason(int column) {
        ColumnCells cells = sample.cells(column);
        if (isHeadedAsTime(table, column) || (cells.holds(CellKind.TIMESTAMP) && isStamped(column))) {
            return TIMES;
        }
        boolean numbered = cells.allDiffer()
                && cells.answers > 1
                && NUMBERS_PEOPLE.matcher(table.heading(column)).matches();
        if (table.is(column, ColumnKind.ID) || (numbered && cells.mostly(1, cell -> cell.matches(".*\\d.*")))) {
            return IDENTIFIERS;
        }
        if (cells.mostly(0.8, cell -> cell.length() > 8)
                && cells.allDiffer()
                && cells.isNumeric()
                && TELEPHONE.matcher(table.heading(column)).matches()) {
            return ADDRESSES;
        }
        if (cells.isNumeric() && !cells.holds(CellKind.PHONE)) {
            return null;
        }
        boolean personal = cells.answers > 1 && !cells.isClosed();
        if (table.is(column, ColumnKind.EMAIL)
                || cells.holds(CellKind.IP)
                || (cells.holds(CellKind.EMAIL) && (!cells.isClosed() || column < 3))
                || (personal
                        && cells.allDiffer()
                        && (cells.holds(CellKind.PHONE)
                                || (cells.holds(CellKind.LINK) && sample.rows.size() >= ENOUGH_ROWS)))) {
            return ADDRESSES;
        }
        if (table.is(column, ColumnKind.PLAYER) && !table.startsWithNumbers(column)) {
            return NAMES;
        }
        if (personal && cells.allDiffer() && cells.holds(CellKind.TOKEN)) {
            return IDENTIFIERS;
        }
        boolean writeIn = !cells.isClosed()
                && !repeatsLeft(column)
                && table.headings.labels(column).anyMatch(WRITE_IN.asMatchPredicate());
        return isRemark(table, column)
                        || (writeIn && (cells.answers > 0 || table.headings.rows.size() > 1))
                        || isOpenEnded(column)
                ? FREE_TEXT
                : null;
    }

    private boolean isOpenEnded(int column) {
        return table.headings.rows.size() > 1
                && table.headings
                        .labels(column)
                        .anyMatch(label -> label.matches("(?is)open-ended response|.*\\d_TEXT"));
    }

    /** Whether an "Other" column is one more row of a grid, with the same answers as its neighbour. */
    private boolean repeatsLeft(int column) {
        return column > 0
                && !Collections.disjoint(
                        sample.cells(column).distinct(),
                        sample.cells(column - 1).distinct());
    }

    /** A vote on a time repeats round hours, and a clock does not. */
    private boolean isStamped(int column) {
        ColumnCells cells = sample.cells(column);
        boolean round = cells.mostly(1, SET_TIME.asMatchPredicate());
        int place = table.columns.indexOf(column);
        boolean inFront = place == 0
                || table.columns.subList(0, place).stream()
                        .allMatch(c -> found.containsKey(c) && !NAMES.equals(found.get(c)));
        boolean asked = place > 0 && round && (!cells.allDiffer() || Header.isQuestion(table.heading(column)));
        return (inFront && !asked)
                || (!cells.isClosed()
                        && (!round || cells.answers >= ENOUGH_ROWS || (cells.allDiffer() && hasSeconds(cells))));
    }

    private static boolean hasSeconds(ColumnCells cells) {
        return cells.mostly(1, cell -> cell.matches(".*\\d:\\d\\d:\\d\\d.*"));
    }

    /** Between the times and identifiers with which an export opens, a column that never varies is the tool's own too. */
    private void addFrontMatter() {
        List<Integer> pending = new ArrayList<>(limeSurveyOpening());
        pending.forEach(own -> found.putIfAbsent(own, "added by the form"));
        for (int c : hasTimes() ? table.columns : List.<Integer>of()) {
            ColumnCells cells = sample.cells(c);
            String why = found.get(c);
            if (TIMES.equals(why) || IDENTIFIERS.equals(why) || cells.holds(CellKind.IP)) {
                pending.forEach(own -> found.putIfAbsent(own, "added by the form"));
            } else if (why == null
                    && c == table.columns.get(0)
                    && cells.isNumeric()
                    && cells.allDiffer()
                    && TIMES.equals(found.get(c + 1))) {
                found.put(c, IDENTIFIERS);
            } else if (why == null && cells.counts.size() <= 1 && !Header.isQuestion(table.heading(c))) {
                pending.add(c);
            } else if (why == null || why.equals(NAMES)) {
                return;
            }
        }
    }

    /** Id, time, last page, language and often a seed, under headings in the survey's language. */
    private List<Integer> limeSurveyOpening() {
        List<ColumnCells> cells =
                table.columns.stream().limit(5).map(sample::cells).toList();
        if (cells.size() < 5
                || !cells.get(0).isNumeric()
                || !cells.get(1).holds(CellKind.TIMESTAMP)
                || !cells.get(2).isNumeric()
                || !cells.get(3).mostly(1, cell -> cell.matches("[a-z]{2}(-\\w+)*") && PollWords.worth(cell) < 0)) {
            return List.of();
        }
        boolean seeded = cells.get(4).allDiffer() && cells.get(4).mostly(1, cell -> cell.matches("\\d{4,}"));
        return table.columns.subList(2, seeded ? 5 : 4);
    }

    /** Of columns that would be votes, those whose answers hardly ever repeat. */
    static List<Integer> freeText(TableSample sample, List<Integer> votes) {
        boolean closedOnes = !votes.isEmpty()
                && sample.table.columns.stream()
                        .anyMatch(c -> sample.cells(c).isClosed()
                                && sample.cells(c).counts.size() > 1);
        return votes.stream()
                .filter(c -> {
                    ColumnCells cells = sample.cells(c);
                    int singles = cells.singles().size();
                    double share = cells.shareOfSingles();
                    boolean invited = !cells.isNumeric()
                            && INVITES_TEXT.matcher(sample.table.heading(c)).matches();
                    boolean prose = singles > 0 && 2 * cells.sentences() >= singles;
                    boolean sparse = 2 * cells.answers <= sample.rows.size();
                    return sample.rows.size() >= ENOUGH_ROWS
                            && ((invited && share >= (prose ? 0.5 : 0.9))
                                    || (prose
                                            && share >= 0.8
                                            && (sparse || singles > (share == 1 ? 4 : 2 * ENOUGH_ROWS)))
                                    || (closedOnes
                                            && share >= 0.8
                                            && singles >= (share == 1 ? ENOUGH_ROWS : 2 * ENOUGH_ROWS)));
                })
                .toList();
    }

    /** Whether a column of votes could be free text too, though there are too few rows to tell. */
    static boolean mayBeFreeText(TableSample sample, int column) {
        ColumnCells cells = sample.cells(column);
        boolean invited = INVITES_TEXT.matcher(sample.table.heading(column)).matches();
        return !cells.isNumeric()
                && cells.answers > 0
                && ((invited && cells.shareOfSingles() >= 0.3)
                        || (cells.shareOfSingles() >= 0.7
                                && cells.singles().size() >= (cells.sentences() > 0 ? 2 : 5)));
    }
}
