package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names the players of a table that has a row for each, and settles repeated submissions. */
public final class PlayerRows {
    static final int BY_ROW = -1;

    private static final Pattern OTHER_NAME_HEADING = Pattern.compile(
            "(?iu)(\\d+\\W+)?(.*\\b(your|ihr|deine?|votre|ton|tu|su|seu|il tuo|uw|je|participant|student|voter|last|family)[ _]\\w*\\s?(name|nom|nombre|nome|naam)\\b.*"
                    + "|(name|nom|nombre) ?[(/&].*|(nick|first|last|full)_?name|nome( completo)?|prénom|nom et prénom|nombre (completo|y apellidos?)|imię.*|jméno|név|navn|namn|nimi|nama|teilnehmer(in)?|имя|фио|お?名前|氏名|姓名|이름|wie hei(ß|ss)(t du|en sie))\\W*");

    final int column;

    private final TableSample sample;
    private final HeadedGrid table;
    private final Reading reading;
    private final boolean blankAllowed;
    private final boolean identified;
    private final int surnameColumn;
    private final int groupColumn;
    /** The row of each player so far, by folded name. */
    private final Map<String, Integer> rowOf = new HashMap<>();
    /** With {@code --keep}, a player still has the position of her first row. */
    private final List<String> firstSeen = new ArrayList<>();

    /** In a survey with bracketed headings the first column names nobody unless it says so. */
    PlayerRows(TableSample sample, Asides asides, boolean bracketed) {
        this.sample = sample;
        table = sample.table;
        reading = table.reading;
        reading.use("--anonymous", "--keep", "--group-column");
        groupColumn = reading.options.groupColumn == null
                ? BY_ROW
                : table.assign(table.column(reading.options.groupColumn), "group", "by --group-column");
        column = choose(asides, bracketed);
        identified = Asides.IDENTIFIERS.equals(asides.found.get(column));
        blankAllowed = bracketed || column != table.columns.get(0);
        surnameColumn = column == BY_ROW || sample.cells(column).allDiffer() ? BY_ROW : surname();
        if (column == BY_ROW) {
            reading.notes.add("Named the players by row"
                    + (reading.options.anonymous ? "." : "; --player-column takes their names from a column."));
        } else if (column != table.columns.get(0)) {
            reading.notes.add("Took the players' names from the column " + Names.quoted(table.heading(column)) + ".");
        }
    }

    /** Whether a column may name the players, going by its heading or its first cells. */
    static boolean mayName(HeadedGrid table, int column) {
        return column == table.columns.get(0)
                || table.is(column, ColumnKind.PLAYER)
                || table.is(column, ColumnKind.ID)
                || table.heading(column).equals(table.reading.options.playerColumn)
                || (!table.body.isEmpty()
                        && CellKind.EMAIL.fits(table.body.get(0).cell(column)))
                || (column < 20
                        && OTHER_NAME_HEADING.matcher(table.heading(column)).matches());
    }

    private int choose(Asides asides, boolean bracketed) {
        ReadSettings options = reading.options;
        if (options.anonymous && (options.playerColumn != null || options.keep != null)) {
            throw table.headerError(
                    "--anonymous says that no column names the players, so it cannot go with --player-column or --keep. Leave one out.");
        }
        if (options.anonymous || options.playerColumn != null) {
            return options.anonymous ? BY_ROW : table.require(ColumnKind.PLAYER);
        }
        Set<Integer> chosen = table.chosen();
        List<Integer> free =
                table.where(c -> c != groupColumn && (!chosen.contains(c) || table.is(c, ColumnKind.PLAYER)));
        Optional<Integer> named = firstFilled(free, c -> table.is(c, ColumnKind.PLAYER))
                .or(() -> firstFilled(
                        free,
                        c -> !sample.cells(c).isNumeric()
                                && !sample.cells(c).isClosed()
                                && OTHER_NAME_HEADING.matcher(table.heading(c)).matches()));
        if (named.isPresent()) {
            return table.assign(named.get(), "player", "headed as a name");
        }
        Optional<Integer> mail = firstFilled(
                free,
                c -> table.is(c, ColumnKind.EMAIL)
                        || (asides.found.containsKey(c) && sample.cells(c).holds(CellKind.EMAIL)));
        int first = table.columns.get(table.columns.get(0) == groupColumn && table.columns.size() > 1 ? 1 : 0);
        ColumnCells cells = sample.cells(first);
        boolean identifies = table.is(first, ColumnKind.ID) || Asides.IDENTIFIERS.equals(asides.found.get(first));
        boolean plain = !asides.found.containsKey(first)
                && ((cells.allDiffer() && !(first != table.columns.get(0) && cells.isNumeric()))
                        || (mail.isEmpty() && first == table.columns.get(0)));
        if (!bracketed && free.contains(first) && (identifies ? mail.isEmpty() : plain)) {
            return table.assign(first, "player", "the first column");
        }
        return mail.map(c -> table.assign(c, "player", "e-mail addresses")).orElse(BY_ROW);
    }

    private Optional<Integer> firstFilled(List<Integer> columns, IntPredicate test) {
        return columns.stream()
                .filter(c ->
                        test.test(c) && !sample.cells(c).distinct().stream().allMatch(PlayerRows::isAnonymous))
                .findFirst();
    }

    /** Where two people share a first name, the column with the other half. */
    private int surname() {
        IntPredicate half = c -> table.heading(c).matches("(?i).*(first|last|sur|vor|nach) ?name\\W*");
        return reading.options.playerColumn != null || !half.test(column)
                ? BY_ROW
                : firstFilled(table.where(c -> c != column), half)
                        .map(c -> table.assign(c, "player", "the rest of the name"))
                        .orElse(BY_ROW);
    }

    /** Whether a column is taken for the names or the groups. */
    boolean takes(int other) {
        return other == column || other == surnameColumn || other == groupColumn;
    }

    /** Whether more than its being first says that the column has names. */
    boolean isRecognised() {
        return column == BY_ROW
                || reading.options.playerColumn != null
                || reading.options.keep != null
                || table.heading(column).isEmpty()
                || table.is(column, ColumnKind.PLAYER)
                || table.is(column, ColumnKind.ID)
                || sample.cells(column).holds(CellKind.EMAIL)
                || OTHER_NAME_HEADING.matcher(table.heading(column)).matches()
                || identified;
    }

    private static boolean isAnonymous(String name) {
        return name.isEmpty() || name.equalsIgnoreCase("anonymous");
    }

    private boolean isNamed(Row row) {
        return column != BY_ROW && !(blankAllowed && isAnonymous(row.cell(column)));
    }

    private String name(Row row) {
        if (!isNamed(row)) {
            return "row " + row.number;
        }
        if (row.cell(column).isEmpty()) {
            throw table.error(
                    row,
                    column,
                    "the player is blank. Fill in a name, or leave the row out with "
                            + Mend.of("--ignore-row", "row " + row.number)
                            + (reading.options.keep == null && reading.options.playerColumn == null
                                    ? ". If no column names the players, give --anonymous."
                                    : "."));
        }
        return surnameColumn == BY_ROW ? row.cell(column) : (row.cell(column) + " " + row.cell(surnameColumn)).strip();
    }

    /** With {@code --keep}, leaves out all rows of a player but one. Without, refuses those in the sample before anything else is made of them. */
    void settleRepeats() {
        String keep = reading.options.keep;
        Map<String, Row> kept = new HashMap<>();
        List<Row> others = new ArrayList<>();
        Consumer<Row> visit = row -> {
            Row earlier = column == BY_ROW || row.cell(column).isEmpty()
                    ? null
                    : kept.putIfAbsent(Names.fold(name(row)), row);
            if (earlier != null && keep == null) {
                throw repeated(row, earlier.number);
            }
            if (earlier != null) {
                others.add("first".equals(keep) ? row : Objects.requireNonNull(kept.put(Names.fold(name(row)), row)));
            } else if (keep != null
                    && column != BY_ROW
                    && (blankAllowed || !row.cell(column).isEmpty())) {
                firstSeen.add(name(row));
            }
        };
        warnOfSharedAddresses();
        if (keep == null) {
            sample.rows.forEach(visit);
        } else if (column == BY_ROW) {
            throw table.headerError("--keep needs a column that names the players. Say which with --player-column.");
        } else {
            table.scan(row -> {
                visit.accept(row);
                return true;
            });
            Set<Integer> numbers = others.stream().map(row -> row.number).collect(Collectors.toSet());
            others.forEach(row -> table.leaveOut(row, column, "not the player's " + keep));
            sample.leaveOut(
                    sample.rows.stream()
                            .filter(row -> numbers.contains(row.number))
                            .toList(),
                    column,
                    "");
        }
    }

    /** People retype their names, but seldom their addresses. */
    private void warnOfSharedAddresses() {
        if (column == BY_ROW
                || reading.options.playerColumn != null
                || sample.cells(column).holds(CellKind.EMAIL)) {
            return;
        }
        for (int c : table.where(other ->
                table.is(other, ColumnKind.EMAIL) && sample.cells(other).holds(CellKind.EMAIL))) {
            Map<String, String> nameOf = new HashMap<>();
            sample.rows.stream()
                    .filter(row -> CellKind.EMAIL.fits(row.cell(c)) && isNamed(row))
                    .filter(row -> !nameOf.computeIfAbsent(
                                    Names.fold(row.cell(c)), fresh -> Names.fold(row.cell(column)))
                            .equals(Names.fold(row.cell(column))))
                    .findFirst()
                    .ifPresent(row -> reading.warnings.add("Row " + row.number
                            + " repeats an e-mail address under another name, and was counted as another player. If each address is one person, give "
                            + table.option("--player-column", c) + " --keep last."));
        }
    }

    private InputException repeated(Row row, int earlier) {
        String lead = Names.quoted(name(row)) + " has a second row here, after row " + earlier + ".";
        String twice = " If she answered twice, say which row counts with --keep last or --keep first.";
        int width = table.columns.size();
        if ((width == 3 || width == 4) && holdsOneValueARow()) {
            return table.error(
                    row,
                    column,
                    lead + " Each row seems to hold one value. If so, head the columns "
                            + (width == 3 ? "player,good,value" : "player,issue,alternative,utility") + "."
                            + (isRecognised() ? twice : " If each row is a person, give --anonymous."));
        }
        if (!isRecognised()) {
            String grouped = table.option("--group-column", column);
            return table.error(
                    row,
                    column,
                    lead
                            + " If no column names the players, give --anonymous, or, if this one describes them, --anonymous "
                            + grouped + "." + twice);
        }
        String apart = table
                .where(c -> c != column
                        && sample.cells(c).allDiffer()
                        && sample.cells(c).answers == sample.rows.size()
                        && sample.cells(c).holds(CellKind.EMAIL))
                .stream()
                .map(c -> table.option("--player-column", c))
                .findFirst()
                .orElse(
                        reading.options.playerColumn == null && reading.options.keep == null
                                ? "--anonymous " + table.option("--ignore-column", column)
                                : "");
        return table.error(
                row,
                column,
                lead + twice + " If they are two people, rename one"
                        + (apart.isEmpty() || reading.options.playerColumn != null ? "" : ", or give " + apart) + ".");
    }

    private boolean holdsOneValueARow() {
        List<Integer> keys = table.columns.subList(0, table.columns.size() - 1);
        ColumnCells values = sample.cells(table.columns.get(keys.size()));
        return keys.contains(column)
                && (values.isNumeric() || values.mostly(1, word -> PollWords.worth(word) >= 0))
                && keys.stream().allMatch(c -> 3 * sample.cells(c).counts.size() <= 2 * sample.rows.size())
                && sample.rows.stream()
                                .map(row -> keys.stream().map(row::cell).toList())
                                .distinct()
                                .count()
                        == sample.rows.size();
    }

    /** The position of a row's player. */
    public int player(Row row) {
        firstSeen.forEach(reading.players::of);
        firstSeen.clear();
        table.refuseSummary(row, isNamed(row) ? column : 0);
        String name = name(row);
        Integer earlier = rowOf.putIfAbsent(Names.fold(name), row.number);
        if (earlier != null) {
            throw isNamed(row)
                    ? repeated(row, earlier)
                    : table.error(row, "the name \"" + name + "\" is taken. Fill in a name.");
        }
        int player = reading.players.of(name);
        reading.weigh.accept(player, row);
        if (groupColumn != BY_ROW) {
            reading.group(player, row.cell(groupColumn));
        }
        return player;
    }
}
