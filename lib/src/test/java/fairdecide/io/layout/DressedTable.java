package fairdecide.io.layout;

import fairdecide.model.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random instance, written as a form or a poll tool might export it. Headings are in no language unless a tool fixes them. */
final class DressedTable {
    static final List<String> SCALE = List.of("Blegh", "Meh", "Nice one", "Wow");

    private enum Kind {
        VOTE,
        SCORES,
        WORDS,
        RANKS,
        TICKED_LIST,
        RANKED_LIST,
        POLL,
        GOODS,
        RANKED_GOODS
    }

    private enum Style {
        JOINED,
        TWO_ROWS,
        THREE_ROWS
    }

    private record Column(String issue, String alternative, IntFunction<String> cell) {}

    /** Each player's utilities that are not 0, by issue and alternative. */
    final List<Map<List<String>, Long>> utilities = new ArrayList<>();

    final List<String> issues = new ArrayList<>();
    /** Empty if no column has them. */
    final List<String> names = new ArrayList<>();
    /** Whether the same cells could be meant otherwise, so that a warning is all that can be asked for. */
    boolean ambiguous;

    final String text;

    private final Random random;
    private final int players;
    private final List<Column> columns = new ArrayList<>();
    private final Style style;
    private final String joiner;
    private final String separator;

    DressedTable(long seed) {
        random = Seeds.random(seed);
        players = 10 + random.nextInt(15);
        IntStream.range(0, players).forEach(i -> utilities.add(new HashMap<>()));
        int layout = random.nextInt(8);
        style = layout < 2 ? Style.JOINED : pick(Style.JOINED, Style.JOINED, Style.TWO_ROWS, Style.THREE_ROWS);
        joiner = style == Style.THREE_ROWS
                ? "%s - %s"
                : pick("%s [%s]", "%s: %s", "%s - %s", "%s.%s", "%s!!%s", "%s (%s)", "%s_%s", "%s | %s", "%s/%s");
        separator = pick(";", ", ", "|", " > ");
        boolean stamped = layout > 1 && (style != Style.JOINED || random.nextInt(4) > 0);
        addFront(stamped, layout == 0);
        int front = columns.size();
        List<Kind> kinds = layout == 0
                ? List.of(Kind.POLL)
                : layout == 1
                        ? List.of(pick(Kind.GOODS, Kind.RANKED_GOODS))
                        : Stream.generate(() -> Kind.values()[random.nextInt(6)])
                                .limit(2 + random.nextInt(3))
                                .toList();
        kinds.forEach(this::addIssue);
        boolean grids = kinds.stream()
                .anyMatch(kind -> List.of(Kind.SCORES, Kind.WORDS, Kind.RANKS).contains(kind));
        boolean singles = kinds.stream()
                .anyMatch(kind ->
                        List.of(Kind.VOTE, Kind.TICKED_LIST, Kind.RANKED_LIST).contains(kind));
        ambiguous |= kinds.contains(Kind.RANKED_GOODS)
                || (style == Style.JOINED
                        && ((grids && singles && (!stamped || joiner.endsWith("]")))
                                || kinds.contains(Kind.WORDS)
                                || (kinds.contains(Kind.RANKS) && !stamped)));
        int end = columns.size();
        if (layout > 1 && random.nextBoolean()) {
            columns.add(
                    new Column(word(), "", i -> i % 3 == 1 ? "" : word() + " " + word() + " " + word() + " " + word()));
        }
        text = write(front, end, !names.isEmpty() && (kinds.get(0) == Kind.POLL || kinds.get(0) == Kind.GOODS));
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String word() {
        return pick("Zo", "Ký", "Vu", "Ži", "Bä")
                + IntStream.range(0, 3)
                        .mapToObj(k -> pick("lo", "ri", "ka", "mu", "ñe", "xi", "po", "wa", "gy", "fu"))
                        .collect(Collectors.joining());
    }

    private List<String> words(int count) {
        return Stream.generate(this::word).distinct().limit(count).toList();
    }

    private void addFront(boolean stamped, boolean poll) {
        if (stamped) {
            String shape = pick(
                    "2026/03/%02d 9:%02d:17",
                    "%02d.03.2026 10:%02d:41", "3/%d/26 11:%02d:09 AM", "2026-03-%02dT08:%02d:33Z");
            columns.add(new Column(word(), "", i -> shape.formatted(i + 1, 2 * i + 1)));
            if (random.nextBoolean()) {
                columns.add(new Column(word(), "", i -> "192.0.2." + i));
                columns.add(new Column(word(), "", i -> new UUID(random.nextLong(), random.nextLong()).toString()));
            }
        }
        int naming = poll ? 0 : random.nextInt(3);
        if (naming < 2) {
            words(players).forEach(name -> names.add(naming == 0 ? name : name + "@example.org"));
            columns.add(new Column(naming == 0 && (stamped || joiner.endsWith("]")) ? "Name" : word(), "", names::get));
        }
    }

    private void addIssue(Kind kind) {
        String issue = word() + issues.size() + "q";
        int count = 3 + random.nextInt(2);
        List<String> alternatives = kind != Kind.POLL
                ? words(count)
                : IntStream.range(0, count)
                        .mapToObj(
                                pick("2026-05-0%d", "Mon %d May", "%d. Mai 2026", "%d mars 18:00", "5月%d日")::formatted)
                        .toList();
        int[][] worth = new int[players][count];
        for (int i = 0; i < players; i++) {
            List<Integer> order = IntStream.range(0, count).boxed().collect(Collectors.toList());
            Collections.shuffle(order, random);
            int player = i;
            // The first players fix what chance might hide: a vote that repeats, lists that overlap, and orders that
            // differ.
            Arrays.setAll(worth[i], a -> switch (kind) {
                case VOTE -> (player < 2 ? a == 0 : order.get(a) == 0) ? 1 : 0;
                case TICKED_LIST -> player < 3 ? (a != player ? 1 : 0) : random.nextInt(2);
                case RANKS, RANKED_LIST, RANKED_GOODS -> player < 2 ? (a + player) % count : order.get(a);
                case POLL -> player < 3 ? player : random.nextInt(3);
                default -> player < 2 ? 3 * player : random.nextInt(SCALE.size());
            });
            for (int a = 0; a < count; a++) {
                if (worth[i][a] > 0) {
                    utilities
                            .get(i)
                            .put(
                                    kind == Kind.GOODS || kind == Kind.RANKED_GOODS
                                            ? List.of(alternatives.get(a), "")
                                            : List.of(kind == Kind.POLL ? "When" : issue, alternatives.get(a)),
                                    (long) worth[i][a]);
                }
            }
        }
        issues.addAll(
                kind == Kind.GOODS || kind == Kind.RANKED_GOODS
                        ? alternatives
                        : List.of(kind == Kind.POLL ? "When" : issue));
        addColumns(kind, issue, alternatives, worth);
    }

    private void addColumns(Kind kind, String issue, List<String> alternatives, int[][] worth) {
        int count = alternatives.size();
        if (kind == Kind.VOTE || kind == Kind.TICKED_LIST || kind == Kind.RANKED_LIST) {
            columns.add(new Column(
                    issue,
                    "",
                    i -> IntStream.range(0, count)
                            .boxed()
                            .filter(a -> kind == Kind.RANKED_LIST || worth[i][a] > 0)
                            .sorted(Comparator.comparing(a -> -worth[i][a]))
                            .map(alternatives::get)
                            .collect(Collectors.joining(separator))));
            return;
        }
        List<String> marks = pick(
                List.of("No", "If need be", "Yes"),
                List.of("", "(OK)", "OK"),
                List.of("Nein", "Unter Vorbehalt", "Ja"),
                List.of("❌", "❔", "✔"));
        boolean alone = kind == Kind.POLL || kind == Kind.GOODS || kind == Kind.RANKED_GOODS;
        IntStream.range(0, count)
                .forEach(a -> columns.add(new Column(
                        alone ? alternatives.get(a) : issue, alone ? "" : alternatives.get(a), i -> switch (kind) {
                            case WORDS -> SCALE.get(worth[i][a]);
                            case POLL -> marks.get(worth[i][a]);
                            case RANKS, RANKED_GOODS -> String.valueOf(count - worth[i][a]);
                            default -> String.valueOf(worth[i][a]);
                        })));
    }

    private String write(int front, int end, boolean summable) {
        List<List<String>> rows = header(front);
        List<List<String>> body = IntStream.range(0, players)
                .mapToObj(i ->
                        columns.stream().map(column -> column.cell.apply(i)).toList())
                .toList();
        boolean resubmitted = !names.isEmpty() && random.nextInt(4) == 0;
        if (resubmitted) {
            // The first player's earlier try, with somebody else's answers.
            rows.add(IntStream.range(0, columns.size())
                    .mapToObj(c -> c < front
                            ? columns.get(c).cell.apply(0)
                            : c < end ? body.get(1).get(c) : "")
                    .toList());
        }
        rows.addAll(body);
        if (summable && !resubmitted && random.nextBoolean()) {
            rows.add(IntStream.range(0, columns.size())
                    .mapToObj(c -> c < front
                            ? word()
                            : String.valueOf(body.stream()
                                    .map(row -> row.get(c))
                                    .mapToInt(cell -> cell.matches("\\d+")
                                            ? Integer.parseInt(cell)
                                            : cell.equals(body.get(2).get(c)) ? 1 : 0)
                                    .sum()))
                    .toList());
        }
        String between = pick(",", ";", "\t");
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(between)))
                .collect(Collectors.joining("\n"));
    }

    private List<List<String>> header(int front) {
        List<String> joined = columns.stream()
                .map(column -> column.alternative.isEmpty()
                        ? column.issue
                        : joiner.formatted(column.issue, column.alternative))
                .toList();
        List<Integer> all = IntStream.range(0, columns.size()).boxed().toList();
        return new ArrayList<>(
                switch (style) {
                    case JOINED -> List.of(joined);
                    case TWO_ROWS ->
                        List.of(
                                all.stream()
                                        .map(c -> c > 0
                                                        && columns.get(c - 1)
                                                                .issue
                                                                .equals(columns.get(c).issue)
                                                ? ""
                                                : columns.get(c).issue)
                                        .toList(),
                                all.stream()
                                        .map(c -> c < front
                                                ? ""
                                                : columns.get(c).alternative.isEmpty()
                                                        ? "Response"
                                                        : columns.get(c).alternative)
                                        .toList());
                    case THREE_ROWS ->
                        List.of(
                                all.stream()
                                        .map(c -> "Q" + (issues.indexOf(columns.get(c).issue) + 1) + "_" + c)
                                        .toList(),
                                joined,
                                all.stream()
                                        .map(c -> "{\"ImportId\":\"QID" + c + "\"}")
                                        .toList());
                });
    }
}
