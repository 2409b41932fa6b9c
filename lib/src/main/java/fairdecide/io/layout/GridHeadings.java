package fairdecide.io.layout;

import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns whose headings join one issue to different alternatives, whatever joins them. */
final class GridHeadings {
    static final String BRACKETS = "[";
    static final String STACKED = "\n";

    private static final int MOST_JOINERS = 12;
    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]+");
    /** Those that join more often than they are part of a name come first. */
    private static final List<String> USUAL =
            List.of(" - ", ": ", " (", "!!", "::", "__", " \u2013 ", " \u2014 ", " | ", " > ", " / ", ".", "_");

    private static final Pattern JOINER =
            Pattern.compile(" ?(?:[-\u2013\u2014:|>/\\\\_!~=*\u00b7\u2022\u00bb\u2192\uff1a]{1,3} ?|[({\uff08])|\\? ");

    /** Some columns as a question of scores, and what joins the two halves of their headings. */
    record Group(Question question, String joiner) {
        List<Integer> columns() {
            return question.columns();
        }

        /** Goods are often numbered, as in lot-1 and lot-2. */
        boolean isNumbered() {
            return question.alternatives().stream().allMatch(name -> name.matches("[\\d.]+"))
                    && !question.issue().matches("Q\\d+");
        }
    }

    private GridHeadings() {}

    /** The issue and the alternative of a heading, or an empty list. Brackets inside either must balance. */
    static List<String> bracketed(String heading) {
        int depth = 0;
        for (int at = heading.length() - 1; heading.endsWith("]") && at > 0; at--) {
            depth += heading.charAt(at) == ']' ? 1 : heading.charAt(at) == '[' ? -1 : 0;
            if (depth == 0) {
                return halves(heading.substring(0, at), heading.substring(at + 1, heading.length() - 1));
            }
        }
        return List.of();
    }

    private static List<String> halves(String issue, String alternative) {
        return issue.isBlank() || alternative.isBlank() ? List.of() : List.of(issue.strip(), alternative.strip());
    }

    static List<Group> inBrackets(HeadedGrid table, List<Integer> columns) {
        return group(table, columns, BRACKETS, 1, c -> bracketed(table.heading(c)));
    }

    /** Each time, the joiner that accounts for the most columns takes them. */
    static List<Group> joined(HeadedGrid table, List<Integer> columns) {
        List<Group> groups = new ArrayList<>(group(table, columns, STACKED, 2, c -> {
            List<String> parts = table.headings.parts(c);
            return parts.size() < 2
                    ? List.of()
                    : halves(String.join(" - ", parts.subList(0, parts.size() - 1)), parts.get(parts.size() - 1));
        }));
        List<String> joiners = joiners(table.headings(columns));
        while (true) {
            Set<Integer> taken =
                    groups.stream().flatMap(group -> group.columns().stream()).collect(Collectors.toSet());
            List<Integer> rest =
                    columns.stream().filter(c -> !taken.contains(c)).toList();
            List<Group> best = List.of();
            for (String joiner : joiners) {
                for (boolean last : List.of(true, false)) {
                    List<Group> found = group(table, rest, joiner, 2, c -> split(table.heading(c), joiner, last));
                    best = size(found) > size(best) ? found : best;
                }
            }
            if (best.isEmpty()) {
                // Where the wording has no question in it, the tool's own numbering still shows the grid.
                groups.addAll(
                        group(table, rest, STACKED, 2, c -> halves(table.headings.gridCode(c), table.heading(c))));
                return groups;
            }
            groups.addAll(best);
        }
    }

    static int size(List<Group> groups) {
        return groups.stream().mapToInt(group -> group.columns().size()).sum();
    }

    private static List<String> joiners(List<String> headings) {
        Set<String> runs = headings.stream()
                .flatMap(heading -> MARKS.matcher(heading).results())
                .map(MatchResult::group)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Stream<String> usual = USUAL.stream().filter(joiner -> runs.stream().anyMatch(run -> run.contains(joiner)));
        return Stream.concat(usual, runs.stream().filter(JOINER.asMatchPredicate()))
                .distinct()
                .limit(MOST_JOINERS)
                .toList();
    }

    private static List<String> split(String heading, String joiner, boolean last) {
        int at = last ? heading.lastIndexOf(joiner) : heading.indexOf(joiner);
        String issue = heading.substring(0, Math.max(at, 0));
        String alternative = at < 0 ? "" : heading.substring(at + joiner.length());
        boolean opens = joiner.matches(".*[({\uff08]");
        // A full stop before a space ends a word, a mark between digits is part of a number, and a bracket must close
        // the heading.
        if (issue.codePoints().noneMatch(Character::isLetter)
                || (joiner.equals(".") && alternative.startsWith(" "))
                || (opens && !alternative.matches("(?s).*[)}\uff09]"))
                || (joiner.matches("[.:/-]") && issue.matches("(?s).*\\d") && alternative.matches("(?s)\\d.*"))) {
            return List.of();
        }
        return halves(
                joiner.startsWith("?") ? issue + "?" : issue,
                opens ? alternative.substring(0, alternative.length() - 1) : alternative);
    }

    private static List<Group> group(
            HeadedGrid table, List<Integer> columns, String joiner, int fewest, IntFunction<List<String>> halves) {
        Map<String, Question> byIssue = new LinkedHashMap<>();
        Map<String, String> folded = new HashMap<>();
        for (int c : columns) {
            List<String> parts = halves.apply(c);
            if (!parts.isEmpty()) {
                // Two questions may be worded alike, and then their codes tell them apart.
                String code = table.headings.code(c);
                String key = folded.computeIfAbsent(parts.get(0), Names::fold)
                        + (code.contains("_") ? "\n" + code.substring(0, code.lastIndexOf('_')) : "");
                Question question = byIssue.computeIfAbsent(
                        key,
                        fresh ->
                                new Question(parts.get(0), Question.Kind.SCORES, new ArrayList<>(), new ArrayList<>()));
                question.columns().add(c);
                question.alternatives().add(parts.get(1));
            }
        }
        return byIssue.values().stream()
                .filter(question -> question.columns().size() >= fewest)
                .map(question -> new Group(question, joiner))
                .toList();
    }
}
