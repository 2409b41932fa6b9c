package fairdecide.report.sections;

import fairdecide.mechanisms.majority.Majority;
import fairdecide.mechanisms.majority.Totals;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes the tables that have a row for each issue, and above all the table of what was chosen. */
public final class Decisions {
    private static final int MOST_IN_BRIEF = 60;
    private static final int MOST_ON_PAGE = 20;
    private static final int PREVIEWED = 5;
    private static final int LONGEST_IN_BRIEF = 70;
    private static final int MOST_ANSWERS = 4;
    private static final int MOST_ITEMS_IN_BRIEF = 30;

    /** A column of a table of issues. */
    public record Column(String heading, IntFunction<String> cell) {}

    private Decisions() {}

    /** Adds a table of all issues. If they are many, it shows those on which most people had a view, and a page folds the rest. */
    public static void add(Document report, Vocabulary words, Report.Detail detail, List<Column> columns) {
        Instance instance = words.instance;
        UtilityMatrix matrix = instance.matrix();
        add(
                report,
                words,
                detail,
                IntStream.range(0, instance.issueCount()).boxed().toList(),
                columns,
                Comparator.comparingInt(
                        t -> matrix.firstEntry(matrix.firstOption(t)) - matrix.firstEntry(matrix.firstOption(t + 1))),
                "These are the %s that drew the most answers.");
    }

    /** The same for some issues, of which the first matter most. */
    public static void add(
            Document report, Vocabulary words, Report.Detail detail, List<Integer> issues, List<Column> columns) {
        add(report, words, detail, issues, columns, Comparator.comparingInt(t -> 0), "These are the first %s.");
    }

    private static void add(
            Document report,
            Vocabulary words,
            Report.Detail detail,
            List<Integer> issues,
            List<Column> columns,
            Comparator<Integer> first,
            String previewed) {
        boolean page = detail == Report.Detail.PAGE;
        boolean wordy = issues.stream()
                        .mapToInt(t -> words.instance.issues().get(t).length())
                        .average()
                        .orElse(0)
                > Labels.LONG;
        if (detail == Report.Detail.EVERYONE || issues.size() <= (page || wordy ? MOST_ON_PAGE : MOST_IN_BRIEF)) {
            grid(report, words, issues, columns, Integer.MAX_VALUE);
            return;
        }
        grid(
                report,
                words,
                issues.stream().sorted(first).limit(PREVIEWED).toList(),
                columns,
                page ? Integer.MAX_VALUE : LONGEST_IN_BRIEF);
        report.paragraph(previewed.replace("%s", words.issues(PREVIEWED))
                + (page ? "" : " Add --all or --html to see all " + Words.count(issues.size()) + "."));
        if (page) {
            grid(
                    report.fold("Show all " + words.issues(issues.size()), "Search the " + Words.plural(words.issue)),
                    words,
                    issues,
                    columns,
                    Integer.MAX_VALUE);
        }
    }

    /** Adds a table with a row for each of the issues. It leaves out a column that has nothing in it. */
    static void grid(Document report, Vocabulary words, List<Integer> issues, List<Column> columns, int longestName) {
        List<Column> all = new ArrayList<>();
        if (words.hasNumbers()) {
            all.add(new Column("No.", t -> words.number(t)));
        }
        all.add(new Column(
                Words.capital(words.issue),
                t -> Words.shortened(words.instance.issues().get(t), longestName)));
        all.addAll(columns);
        StringBuilder alignment = new StringBuilder();
        List<String> headings = new ArrayList<>();
        List<List<String>> cells = new ArrayList<>();
        for (Column column : all) {
            List<String> texts = issues.stream().map(column.cell()::apply).toList();
            if (!texts.stream().allMatch(String::isEmpty)) {
                headings.add(column.heading());
                cells.add(texts);
                alignment.append(texts.stream().allMatch(text -> text.matches("[<>]?[\\d,.]*%?")) ? 'r' : 'l');
            }
        }
        Document.Grid grid = report.grid(alignment.toString()).cells(headings, heading -> heading);
        for (int k = 0; k < issues.size(); k++) {
            int row = k;
            grid.row().cells(cells, texts -> texts.get(row));
        }
    }

    /** Adds what was chosen, in the form that suits the instance. */
    static void addChosen(Document report, Setting setting, Majority majority, boolean byRule) {
        Outcome outcome = majority.outcome;
        Instance instance = setting.instance;
        Vocabulary words = setting.words;
        if (words.projects.isPresent()) {
            new Funding(setting).addTo(report, outcome);
            return;
        }
        report.heading(instance.isGoods() ? "Who gets what" : "What was chosen");
        String opening = Words.sentences(
                winners(words, outcome),
                byRule
                                && !instance.isGoods()
                                && instance.issueCount() > 1
                                && IntStream.range(0, instance.issueCount()).anyMatch(t -> isOutvoted(majority, t))
                        ? "The " + Words.plural(words.issue)
                                + " were decided together as one package, so the option with the most "
                                + Departures.tallyUnits(words) + " did not always win. The sections below say why."
                        : "",
                Conditions.spent(outcome)
                        .map(spent -> "This outcome costs " + words.money(spent) + ".")
                        .orElse(""));
        if (!opening.isEmpty()) {
            report.paragraph(opening);
        }
        if (instance.isGoods()) {
            addBundles(report, setting, outcome);
            return;
        }
        Map<Integer, BigFraction> costs = Conditions.costs(outcome);
        boolean tallied = words.measure == Vocabulary.Measure.VOTES;
        add(
                report,
                words,
                setting.detail,
                List.of(
                        new Column("Chosen", t -> Words.chosen(outcome, t)),
                        new Column(
                                instance.weights().areOnes() ? "Votes for it" : "Weighted votes for it",
                                t -> tallied ? votes(outcome, t) : ""),
                        new Column(
                                words.inMoney("Cost"),
                                t -> costs.containsKey(t) ? Words.cents(costs.get(t)) : costs.isEmpty() ? "" : "0"),
                        new Column("Note", t -> note(words, majority, t))));
    }

    /** Where many issues have the same few answers, how often each answer wins. */
    private static String winners(Vocabulary words, Outcome outcome) {
        Instance instance = outcome.instance();
        List<String> answers = instance.alternatives(0);
        if (instance.isGoods()
                || instance.issueCount() <= MOST_ON_PAGE
                || answers.size() > MOST_ANSWERS
                || !IntStream.range(0, instance.issueCount())
                        .allMatch(t -> answers.containsAll(instance.alternatives(t)))) {
            return "";
        }
        Map<String, Long> wins = IntStream.range(0, instance.issueCount())
                .mapToObj(t -> Words.chosen(outcome, t))
                .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()));
        return "One answer was chosen for each " + words.issue + ". It is "
                + Words.list(wins.entrySet().stream()
                        .map(win -> Names.quoted(win.getKey()) + " on " + words.issues(win.getValue()))
                        .toList())
                + ".";
    }

    private static boolean isOutvoted(Majority majority, int issue) {
        return !majority.leaders(issue).isEmpty() && !majority.leaders(issue).contains(majority.outcome.choice(issue));
    }

    /** As in "82 of 113". */
    private static String votes(Outcome outcome, int issue) {
        Instance instance = outcome.instance();
        UtilityMatrix matrix = instance.matrix();
        BigFraction all = IntStream.range(matrix.firstOption(issue), matrix.firstOption(issue + 1))
                .mapToObj(option -> Totals.of(instance, issue, matrix.alternative(option)))
                .reduce(BigFraction.ZERO, BigFraction::add);
        return Words.number(Totals.of(instance, issue, outcome.choice(issue))) + " of " + Words.number(all);
    }

    private static String note(Vocabulary words, Majority majority, int issue) {
        List<Integer> leaders = majority.leaders(issue);
        int chosen = majority.outcome.choice(issue);
        List<String> others = leaders.stream()
                .filter(a -> a != chosen)
                .map(a -> words.name(issue, a))
                .toList();
        if (others.isEmpty()) {
            return leaders.isEmpty() ? "Nobody had a preference." : "";
        }
        boolean votes = words.measure == Vocabulary.Measure.VOTES;
        return Words.list(others)
                + (leaders.contains(chosen) ? " had as many " : " had more ")
                + Departures.tallyUnits(words)
                + (votes && !leaders.contains(chosen)
                        ? " (" + Words.number(Totals.of(words.instance, issue, leaders.get(0))) + ")."
                        : ".");
    }

    private static void addBundles(Document report, Setting setting, Outcome outcome) {
        Instance instance = setting.instance;
        Map<Integer, List<String>> bundles = IntStream.range(0, instance.issueCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        outcome::choice,
                        Collectors.mapping(
                                t -> instance.issues().get(t) + " ("
                                        + Words.number(instance.utility(outcome.choice(t), t, outcome.choice(t))) + ")",
                                Collectors.toList())));
        int shown = Players.room(instance, setting.detail);
        int most = setting.detail == Report.Detail.BRIEF ? MOST_ITEMS_IN_BRIEF : Integer.MAX_VALUE;
        Document.Grid grid = Players.tableIn(report, setting.words, shown)
                .grid("l", "Person", "Receives (with the points that they gave it)");
        for (int i = 0; i < shown; i++) {
            List<String> items = bundles.getOrDefault(i, List.of("nothing"));
            grid.row(
                    Words.player(instance, i),
                    String.join("; ", items.subList(0, Math.min(most, items.size())))
                            + (items.size() > most
                                    ? "; and " + Words.count(items.size() - most) + " more, which --all shows"
                                    : ""));
        }
        Players.noteHidden(report, setting.words, shown, "who come first");
    }
}
