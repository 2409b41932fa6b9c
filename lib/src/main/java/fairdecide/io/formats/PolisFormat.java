package fairdecide.io.formats;

import fairdecide.io.Limits;
import fairdecide.io.grid.Row;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NameIndex;
import fairdecide.io.layout.ReadSettings;
import fairdecide.io.layout.Reading;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A Polis export: the matrix {@code participants-votes.csv} or the log {@code votes.csv}, with {@code comments.csv} beside it. */
public final class PolisFormat {
    private static final String COMMENTS = "comments.csv";
    private static final List<String> VOTE_FILES =
            List.of("participants-votes.csv", "participant-votes.csv", "votes.csv");
    private static final int LEFT_OUT = -1;

    private final HeadedGrid table;
    private final Reading reading;
    private final Map<String, String> wording = new HashMap<>();
    private final Set<String> rejected = new HashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Map<String, Integer> statements = new HashMap<>();

    private record Vote(long time, int sign) {}

    public PolisFormat(HeadedGrid table, Reading reading, @Nullable Path file) {
        this.table = table;
        this.reading = reading;
        if (file != null && Files.isRegularFile(file.resolveSibling(COMMENTS))) {
            readComments(Source.of(file.resolveSibling(COMMENTS)));
        }
    }

    static boolean recognises(HeadedGrid table) {
        return isLog(table)
                || (table.find("participant") >= 0 && (table.find("group-id") >= 0 || table.find("n-votes") >= 0));
    }

    private static boolean isLog(HeadedGrid table) {
        return table.find("comment-id") >= 0 && table.find("voter-id") >= 0;
    }

    /** The file with the votes, for a folder or for the comments in it; any other path as it is. */
    public static Path votesFor(Path path) {
        boolean folder = Files.isDirectory(path);
        if (!folder && !path.endsWith(COMMENTS)) {
            return path;
        }
        Optional<Path> votes = votesIn(folder ? path : path.resolveSibling(""));
        if (folder && votes.isEmpty()) {
            String mend = "Name a file, or a Polis export's folder.";
            throw new InputException(path + ": a folder without participants-votes.csv or votes.csv. " + mend);
        }
        return votes.orElse(path);
    }

    public static Optional<Path> votesIn(Path folder) {
        return VOTE_FILES.stream()
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The files that reading a path may open. */
    public static List<Path> filesFor(Path path) {
        return List.of(path, votesFor(path), votesFor(path).resolveSibling(COMMENTS));
    }

    private static int require(HeadedGrid table, String heading) {
        if (table.find(heading) < 0) {
            throw table.headerError("a Polis export has a column \"" + heading
                    + "\", and this has none. Export it again, or name another --format.");
        }
        return table.find(heading);
    }

    private void readComments(Source source) {
        Reading aside = new Reading(new ReadSettings());
        HeadedGrid comments = new HeadedGrid(aside.grid(source), aside);
        int id = require(comments, "comment-id");
        int body = require(comments, "comment-body");
        int moderated = comments.find("moderated");
        comments.forEachRow(row -> {
            wording.put(row.cell(id), row.cell(body));
            if (moderated >= 0 && sign(comments, row, moderated) < 0) {
                rejected.add(row.cell(id));
            }
        });
        reading.notes.add("Took the wording from " + COMMENTS + ".");
    }

    public void read() {
        if (isLog(table)) {
            readLog();
        } else {
            readMatrix();
        }
        reading.note("Left out %s that the moderators rejected", "statement", leftOut);
    }

    private void readMatrix() {
        int participant = require(table, "participant");
        List<Integer> columns = table.where(c -> table.heading(c).matches("\\d+"));
        table.leaveOut(table.where(c -> !table.heading(c).matches("(?i)\\d+|participant|xid|group-id|n-\\w+")));
        AtomicInteger headed = new AtomicInteger();
        NameIndex ids = new NameIndex(id -> headed.getAndIncrement());
        int[] issues = new int[columns.size()];
        for (int c : columns) {
            table.at(table.header, () -> issues[ids.heading(table, c, ColumnKind.ISSUE)] = statement(table.heading(c)));
        }
        table.forEachRow(row -> {
            int player = reading.players.rowName(table, row, participant, ColumnKind.PLAYER);
            for (int k = 0; k < issues.length; k++) {
                cast(player, issues[k], sign(table, row, columns.get(k)));
            }
        });
    }

    private void readLog() {
        int voter = require(table, "voter-id");
        int comment = require(table, "comment-id");
        int vote = require(table, "vote");
        int time = table.find("timestamp");
        Map<Long, Vote> latest = new HashMap<>();
        table.forEachRow(row -> {
            long player = reading.player(table.name(row, voter, ColumnKind.PLAYER));
            int issue = statement(table.name(row, comment, ColumnKind.ISSUE));
            Vote cast = new Vote(time < 0 ? 0 : timestamp(row, time), sign(table, row, vote));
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
        if (rejected.contains(id)) {
            leftOut.add(id);
            return LEFT_OUT;
        }
        return statements.computeIfAbsent(id, fresh -> {
            int issue = reading.wordedIssue(id, wording.getOrDefault(id, ""));
            reading.alternative(issue, "agree");
            reading.alternative(issue, "disagree");
            return issue;
        });
    }

    private void cast(int player, int issue, int sign) {
        if (issue != LEFT_OUT && sign != 0) {
            reading.set(player, issue, sign > 0 ? 0 : 1, BigFraction.ONE);
        }
    }

    private static int sign(HeadedGrid in, Row row, int column) {
        return switch (row.cell(column)) {
            case "", "0", "0.0", "0,0" -> 0;
            case "1", "+1", "1.0", "1,0" -> 1;
            case "-1", "\u22121", "-1.0", "-1,0" -> -1;
            default -> throw in.cellError(row, column, "is not a Polis vote. Write 1, -1, 0 or nothing.");
        };
    }
}
