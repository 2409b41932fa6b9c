package fairdecide.cli;

import fairdecide.experiment.Generator;
import fairdecide.io.Csv;
import fairdecide.io.Limits;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe random instances. Each size is a number or, for an experiment, a list with ranges. */
public final class GeneratorOptions {
    private static final Pattern NAME_END = Pattern.compile("(?<!\\b[012]?\\d):(?!//)|:(?![0-5]\\d(?![\\d:]))(?!//)");

    private static final int MOST_FAMILIES = 10_000;

    @Option(
            names = {"-g", "--generator"},
            paramLabel = "NAME",
            description =
                    "uniform (the default), approval, blocs, euclidean, mallows, points for goods, or budget for elections.")
    @Nullable
    String kinds;

    @Option(
            names = {"-n", "--players"},
            paramLabel = "N",
            description = "The number of players (default: 4).")
    String players = "4";

    @Option(
            names = {"--issues", "--goods"},
            paramLabel = "M",
            description = "The number of issues or goods (default: 12).")
    String issues = "12";

    @Option(
            names = {"-k", "--alternatives"},
            paramLabel = "K",
            description = "The number of alternatives of each issue (default: 3).")
    String alternatives = "3";

    @Option(
            names = "--sparsity",
            paramLabel = "P",
            description = "The chance that a player does not care about an issue (default: 0).")
    double sparsity;

    @Option(
            names = "--correlation",
            paramLabel = "C",
            description = "How alike players are, from 0 to 1, for points, mallows and blocs.")
    @Nullable
    Double correlation;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 0.")
    long seed;

    public long seed() {
        return seed;
    }

    /** A generator for each combination of the listed kinds and sizes. */
    List<Generator> generators() {
        Map<String, Generator> distinct = new LinkedHashMap<>();
        for (String kind : (kinds == null ? "uniform" : kinds).split(",", -1)) {
            for (int n : sizes("--players", players)) {
                for (int m : sizes("--issues", issues)) {
                    for (int k : sizes("--alternatives", alternatives)) {
                        Generator generator = Generator.of(kind, n, m, k).withSparsity(sparsity);
                        generator = correlation == null ? generator : generator.withCorrelation(correlation);
                        distinct.putIfAbsent(generator.definition(), generator);
                        Limits.check(distinct.size(), MOST_FAMILIES, "combinations of sizes");
                    }
                }
            }
        }
        return List.copyOf(distinct.values());
    }

    public Generator single() {
        List<Generator> generators = generators();
        if (generators.size() > 1) {
            throw new InputException(
                    "One instance has one generator and one size. Lists and ranges are for experiment.");
        }
        return generators.get(0);
    }

    /** An instance of zeros. Each size may also be a list of names. */
    public Instance blank() {
        boolean goods = kinds != null && Generator.of(kinds, 1, 1, 1).isGoods();
        InstanceBuilder builder = goods ? Instance.goodsBuilder() : Instance.builder();
        List<String> playerNames = names(players, "Player ");
        List<String> issueNames = names(issues, goods ? "Good " : "Issue ");
        List<String> options = goods ? List.of() : names(alternatives, "Option ");
        Limits.check(
                (long) playerNames.size() * issueNames.size() * Math.max(1, options.size()),
                Limits.UTILITIES,
                "utilities");
        playerNames.forEach(builder::addPlayer);
        for (String issue : issueNames) {
            int colon = goods ? -1 : colonAfterName(issue);
            List<String> own = colon < 0
                    ? options
                    : Stream.of(issue.substring(colon + 1).split(issue.contains("|") ? "\\|" : "/", -1))
                            .map(String::strip)
                            .toList();
            builder.issue(colon < 0 ? issue : issue.substring(0, colon).strip(), own.toArray(String[]::new));
        }
        return builder.build();
    }

    /** The last colon before the first bar that is not part of a time or a link, or -1. */
    private static int colonAfterName(String issue) {
        String head = issue.substring(0, issue.contains("|") ? issue.indexOf('|') : issue.length());
        int colon = NAME_END.matcher(head)
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(-1);
        // With alternatives there must be one, as in "Round 1:10|20".
        return colon < 0 && (issue.contains("|") || issue.contains("/")) ? head.indexOf(':') : colon;
    }

    private static List<String> names(String list, String prefix) {
        if (!list.matches("\\d{1,9}")) {
            return Csv.lineReader().apply(list);
        }
        Limits.check(Integer.parseInt(list), Limits.PLAYERS, "names");
        return Names.numbered(prefix, Integer.parseInt(list));
    }

    /** As in {@code 2..6}, {@code 4,8,16} or both. */
    private static int[] sizes(String option, String list) {
        return Stream.of(list.split(",", -1))
                .flatMapToInt(item -> {
                    Matcher range =
                            Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?").matcher(item.strip());
                    int from = range.matches() ? Integer.parseInt(range.group(1)) : 1;
                    int to = !range.matches() ? 0 : range.group(2) == null ? from : Integer.parseInt(range.group(2));
                    if (to < from) {
                        throw new InputException(option + " cannot be " + Names.quoted(item)
                                + ". Give a whole number, or a rising range such as 2..6.");
                    }
                    return IntStream.rangeClosed(from, to).limit(MOST_FAMILIES + 1);
                })
                .toArray();
    }
}
