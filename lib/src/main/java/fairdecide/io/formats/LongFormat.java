package fairdecide.io.formats;

import fairdecide.io.grid.Row;
import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.Reading;
import fairdecide.io.layout.RuleColumns;
import fairdecide.model.Names;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A row per utility: {@code player,issue,alternative,utility}, or for goods {@code player,good,value}. */
public final class LongFormat {
    private static final int BITS = 20;
    private static final int MASK = (1 << BITS) - 1;

    private final HeadedGrid table;
    private final Reading reading;
    private final boolean goods;
    private final int playerColumn;
    private final int issueColumn;
    private final int alternativeColumn;
    private final int utilityColumn;
    private final int groupColumn;
    private final NumberCells numbers;
    private final RuleColumns rules;
    /** A bit for each utility that has been given, 64 players to an entry. */
    private final Long2LongOpenHashMap given = new Long2LongOpenHashMap();

    private final Map<Long, Row> repeats = new HashMap<>();

    public LongFormat(HeadedGrid table, Reading reading) {
        this.table = table;
        this.reading = reading;
        goods = table.has(ColumnKind.GOOD) && !table.has(ColumnKind.ALTERNATIVE);
        playerColumn = table.require(ColumnKind.PLAYER);
        boolean byGood = goods || (table.has(ColumnKind.GOOD) && !table.has(ColumnKind.ISSUE));
        issueColumn = table.require(byGood ? ColumnKind.GOOD : ColumnKind.ISSUE);
        alternativeColumn = goods ? playerColumn : table.require(ColumnKind.ALTERNATIVE);
        utilityColumn = table.require(ColumnKind.UTILITY);
        groupColumn = reading.options.groupColumn == null
                ? -1
                : table.assign(table.column(reading.options.groupColumn), "group", "by --group-column");
        List<Integer> used = List.of(playerColumn, issueColumn, alternativeColumn, utilityColumn, groupColumn);
        rules = new RuleColumns(table, table.where(c -> !used.contains(c)), false);
        table.leaveOut(table.where(c -> !used.contains(c)), "not one of the format's");
        table.ignoreRows(playerColumn);
        reading.use("--group-column", "--keep");
        numbers = new NumberCells(table, List.of(utilityColumn));
        if (goods) {
            reading.expectGoods();
        }
    }

    public static boolean recognises(HeadedGrid table, Reading reading) {
        boolean named = reading.options.playerColumn != null;
        boolean players = named || table.has(ColumnKind.PLAYER);
        boolean utilities = table.has(ColumnKind.UTILITY);
        if (table.has(ColumnKind.ISSUE) && table.has(ColumnKind.ALTERNATIVE)) {
            // One of the two columns is enough, because the refusal then names the other. But in a sheet, one of
            // several players may be called "Name".
            return utilities || named || (players && !(table.columns.size() > 3 && SheetFormat.startsWithKeys(table)));
        }
        return players
                && utilities
                && (table.has(ColumnKind.GOOD) || table.has(ColumnKind.ISSUE) || table.has(ColumnKind.ALTERNATIVE));
    }

    public void read() {
        int[] known = {0};
        table.forEachRow(row -> {
            if (row.cell(playerColumn).isEmpty()
                    || row.cell(issueColumn).isEmpty()
                    || row.cell(alternativeColumn).isEmpty()) {
                IntStream.range(0, row.extent()).forEach(c -> table.refuseSummary(row, c));
            }
            long key = key(row);
            int player = (int) (key & MASK);
            if (player == known[0]) {
                known[0]++;
                table.refuseSummary(row, playerColumn);
                if (groupColumn >= 0) {
                    reading.group(player, row.cell(groupColumn));
                }
            }
            reading.weigh.accept(player, row);
            rules.read(row, (int) (key >> BITS & MASK), (int) (key >> (2 * BITS)));
            if ((given.get(key >> 6) >> key & 1) != 0) {
                repeats.merge(key, row, (earlier, later) -> "last".equals(reading.options.keep) ? later : earlier);
            } else {
                given.addTo(key >> 6, 1L << key);
                reading.set(
                        player,
                        (int) (key >> BITS & MASK),
                        (int) (key >> (2 * BITS)),
                        numbers.utility(row, utilityColumn));
            }
        });
        rules.finish();
        if (!repeats.isEmpty()) {
            if (reading.options.keep == null) {
                table.forEachRow(this::refuseConflict);
            } else if (reading.options.keep.equals("last")) {
                repeats.forEach((key, row) -> reading.replace(
                        (int) (key & MASK),
                        (int) (key >> BITS & MASK),
                        (int) (key >> (2 * BITS)),
                        numbers.utility(row, utilityColumn)));
            }
            reading.notes.add("Counted " + Names.counted(repeats.size(), "repeated row") + " once.");
        }
    }

    /** Alternative, issue and player in one number; the limits leave room for each. */
    private long key(Row row) {
        long player = reading.players.of(table.name(row, playerColumn, ColumnKind.PLAYER));
        int issue = reading.issues.of(table.name(row, issueColumn, goods ? ColumnKind.GOOD : ColumnKind.ISSUE));
        String name = table.name(row, alternativeColumn, ColumnKind.ALTERNATIVE);
        long alternative = goods ? player : reading.alternatives(issue).of(name);
        return alternative << (2 * BITS) | (long) issue << BITS | player;
    }

    private void refuseConflict(Row row) {
        Row other = repeats.get(key(row));
        if (other != null
                && numbers.utility(row, utilityColumn).compareTo(numbers.utility(other, utilityColumn)) != 0) {
            Row earlier = row.number < other.number ? row : other;
            Row later = row.number < other.number ? other : row;
            String claim = Names.quoted(row.cell(playerColumn)) + " gives "
                    + Names.quoted(row.cell(goods ? issueColumn : alternativeColumn)) + " the utility "
                    + Names.quoted(earlier.cell(utilityColumn));
            String problem = "conflicts with row " + earlier.number + ", where " + claim;
            throw table.cellError(
                    later, utilityColumn, problem + ". Say which counts with --keep last or --keep first.");
        }
    }
}
