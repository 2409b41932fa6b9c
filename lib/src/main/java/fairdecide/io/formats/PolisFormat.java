package fairdecide.io.formats;

import fairdecide.io.Limits;
import fairdecide.io.grid.Archive;
import fairdecide.io.grid.Folder;
import fairdecide.io.grid.Row;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NameIndex;
import fairdecide.io.layout.Reading;
import fairdecide.model.Names;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The votes of a Polis export, as a matrix or as a log. */
public final class PolisFormat {

    private static final int LEFT_OUT = -1;
    private static final Predicate<String> IS_ID = Pattern.compile("\\d+").asMatchPredicate();

    private final HeadedGrid table;
    private final Reading reading;
    private final PolisComments comments;
    /** Agrees and disagrees by statement, as the comments file counts them. */
    private final Map<String, long[]> counted = new HashMap<>();

    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Map<String, Integer> statements = new HashMap<>();

    private record Vote(long time, int sign) {}

    private static final class Statement {
        final int issue;
        final long[] counts;

        Statement(int issue, long[] counts) {
            this.issue = issue;
            this.counts = counts;
        }
    }

    public PolisFormat(HeadedGrid table, Reading reading, @Nullable Source votes) {
        this.table = table;
        this.reading = reading;
        if (isWithoutVotes(table)) {
            throw table.headerError(
                    "this file of a Polis export "
                            + (table.find("n-important") >= 0 ? "marks what participants found important, and " : "")
                            + "holds no votes. Name its participant-votes or votes file, or put that in the same folder and name the folder.");
        }
        Folder folder = votes == null ? null : votes.folder;
        Optional<Source> wordings = votes == null || folder == null
                ? Optional.empty()
                : PolisFiles.commentsFor(votes.fileName, folder).map(folder::open);
        comments = wordings.map(PolisComments::new).orElseGet(PolisComments::new);
        // The checksum of a zip covers the files in it.
        if (!(folder instanceof Archive)) {
            wordings.map(Source::checksum).ifPresent(reading.files::add);
        }
    }

    public static boolean recognises(HeadedGrid table) {
        return isLog(table)
                || isWithoutVotes(table)
                || (table.find("participant") >= 0 && (table.find("group-id") >= 0 || table.find("n-votes") >= 0));
    }

    private static boolean isLog(HeadedGrid table) {
        return table.find("comment-id") >= 0 && table.find("voter-id") >= 0;
    }

    private static boolean isWithoutVotes(HeadedGrid table) {
        return table.find("n-important") >= 0
                || table.firstCells(0).contains("voters-in-conv")
                || (table.find("n-visitors") >= 0 && table.find("n-voters") >= 0)
                || (!isLog(table)
                        && table.find("comment-id") >= 0
                        && (table.find("comment-body") >= 0 || table.find("total-agrees") >= 0));
    }

    static int require(HeadedGrid table, String heading) {
        if (table.find(heading) < 0) {
            throw table.headerError("a Polis export has a column \"" + heading
                    + "\", and this has none. Export it again, or name another --format.");
        }
        return table.assign(table.find(heading), heading, "as Polis exports it");
    }

    public void read() {
        if (isLog(table)) {
            readLog();
        } else {
            readMatrix();
        }
        comments.check(counted, table, reading);
        if (!leftOut.isEmpty()) {
            reading.remarks.add(
                    "Left out " + Names.counted(leftOut.size(), "statement") + " that the moderators rejected.");
        }
    }

    private void readMatrix() {
        int participant = require(table, "participant");
        String grouping = reading.options.groupColumn;
        int group = grouping != null ? table.column(grouping) : table.find("group-id");
        reading.use("--group-column");
        table.ignoreRows(participant);
        List<Integer> columns = table.chosenOf(table.where(c -> c != group && IS_ID.test(table.heading(c))));
        for (int c : table.where(c -> c != participant && !IS_ID.test(table.heading(c)))) {
            if (c == group || table.heading(c).matches("(?i)xid|group-id|n-\\w+")) {
                table.assign(c, c == group ? "group" : "not needed", "as Polis exports it");
            } else {
                table.leaveOut(List.of(c), "not a statement");
            }
        }
        columns.forEach(c ->
                table.assign(c, comments.rejected.contains(table.heading(c)) ? "rejected" : "issue", "a statement"));
        boolean grouped =
                group >= 0 && (grouping != null || !table.firstCells(group).isEmpty());
        AtomicInteger headed = new AtomicInteger();
        NameIndex ids = new NameIndex(id -> headed.getAndIncrement());
        @Nullable Statement[] byColumn = new Statement[table.header.extent()];
        for (int c : columns) {
            table.at(table.header, () -> {
                ids.heading(table, c, ColumnKind.ISSUE);
                byColumn[c] = new Statement(statement(table.heading(c)), countsOf(table.heading(c)));
            });
        }
        table.forEachRow(row -> {
            int player = reading.players.rowName(table, row, participant, ColumnKind.PLAYER);
            castRow(player, row, byColumn);
            if (grouped) {
                reading.group(
                        player,
                        IS_ID.test(row.cell(group)) && grouping == null ? "group " + row.cell(group) : row.cell(group));
            }
        });
    }

    /** Most people see few of the statements, so this passes over blanks. */
    private void castRow(int player, Row row, @Nullable Statement[] byColumn) {
        int end = Math.min(row.extent(), byColumn.length);
        for (int c = row.nextFilled(0); c < end; c = row.nextFilled(c + 1)) {
            Statement statement = byColumn[c];
            if (statement != null) {
                int sign = sign(table, row, c);
                count(statement.counts, sign);
                cast(player, statement.issue, sign);
            }
        }
    }

    private void readLog() {
        int voter = require(table, "voter-id");
        int comment = require(table, "comment-id");
        int vote = require(table, "vote");
        int time = table.find("timestamp");
        table.ignoreRows(voter);
        table.where(c -> c != voter && c != comment && c != vote)
                .forEach(c -> table.assign(
                        c,
                        c == time ? "time" : "not needed",
                        c == time ? "the latest vote wins" : "as Polis exports it"));
        Map<Long, Vote> latest = new HashMap<>();
        table.forEachRow(row -> {
            long player = reading.player(table.name(row, voter, ColumnKind.PLAYER));
            int issue = statement(table.name(row, comment, ColumnKind.ISSUE));
            Vote cast = new Vote(time < 0 ? 0 : timestamp(row, time), sign(table, row, vote));
            count(countsOf(row.cell(comment)), cast.sign());
            if (issue != LEFT_OUT) {
                latest.merge(
                        player * Limits.ISSUES + issue, cast, (old, fresh) -> fresh.time() >= old.time() ? fresh : old);
            }
        });
        latest.forEach((key, last) -> cast((int) (key / Limits.ISSUES), (int) (key % Limits.ISSUES), last.sign()));
    }

    private long timestamp(Row row, int column) {
        String text = Objects.requireNonNullElse(row.storedNumber(column), row.cell(column));
        if (!text.matches("\\d{1,18}")) {
            String problem =
                    "is not a whole timestamp, so the latest vote is unknown. Use the file as Polis exported it.";
            throw table.error(row, column, Names.quoted(text) + " " + problem);
        }
        return Long.parseLong(text);
    }

    private int statement(String id) {
        if (comments.rejected.contains(id)) {
            leftOut.add(id);
            return LEFT_OUT;
        }
        return statements.computeIfAbsent(id, fresh -> {
            int issue = reading.wordedIssue(id, comments.wording.getOrDefault(id, ""));
            reading.alternative(issue, "agree");
            reading.alternative(issue, "disagree");
            return issue;
        });
    }

    private long[] countsOf(String statement) {
        return counted.computeIfAbsent(statement, fresh -> new long[2]);
    }

    private static void count(long[] counts, int sign) {
        counts[sign > 0 ? 0 : 1] += Math.abs(sign);
    }

    private void cast(int player, int issue, int sign) {
        if (issue != LEFT_OUT && sign != 0) {
            reading.vote(player, issue, sign > 0 ? 0 : 1);
        }
    }

    static int sign(HeadedGrid in, Row row, int column) {
        return switch (row.cell(column)) {
            case "", "0", "0.0", "0,0" -> 0;
            case "1", "+1", "1.0", "1,0" -> 1;
            case "-1", "\u22121", "-1.0", "-1,0" -> -1;
            default -> throw in.cellError(row, column, "is not a Polis vote. Write 1, -1, 0 or nothing.");
        };
    }
}
