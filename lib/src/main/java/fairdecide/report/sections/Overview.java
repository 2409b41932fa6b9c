package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.model.Outcome;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Writes a table with one row for each of several outcomes: how fair it is, what people get, and what it spends. */
final class Overview {
    /** An outcome under a name. Two rows may be of different instances. */
    record Row(String name, Setting setting, Audit audit) {}

    private Overview() {}

    static void add(Document report, String heading, List<Row> rows) {
        Vocabulary words = rows.get(0).setting().words;
        Map<String, BiFunction<Setting, Outcome, String>> columns = new LinkedHashMap<>();
        if (!rows.get(0).setting().isCrowd()) {
            columns.put(
                    "Lowest",
                    (setting, outcome) -> setting.worstOff(outcome)
                            .map(i -> setting.percent(outcome, i))
                            .orElse("-"));
        }
        columns.put("Average", (setting, outcome) -> Words.share(setting.satisfaction.mean(outcome)));
        columns.put(
                Words.capital(words.people()) + " with nothing",
                (setting, outcome) -> Words.count(setting.satisfaction.withNothing(outcome)));
        if (rows.stream().allMatch(row -> row.setting().words.projects.isPresent())) {
            columns.put(
                    "Projects funded",
                    (setting, outcome) -> Words.count(IntStream.range(0, setting.instance.issueCount())
                            .filter(t -> setting.words.funds(t, outcome.choice(t)))
                            .count()));
        }
        if (rows.stream().anyMatch(row -> row.setting().instance.budget().isPresent())) {
            columns.put(
                    words.inMoney("Spent"),
                    (setting, outcome) ->
                            Conditions.spent(outcome).map(Words::number).orElse("-"));
        }
        report.paragraph("The percentages say how much of their best " + words.people() + " get. "
                + rows.get(rows.size() - 1).setting().bestMeans());
        Document.Grid grid =
                report.grid("llr", heading, "Is it fair?").cells(List.copyOf(columns.keySet()), text -> text);
        List<Fairness> fairness = rows.stream()
                .map(row -> new Fairness(row.setting(), row.audit()))
                .toList();
        for (int k = 0; k < rows.size(); k++) {
            Row row = rows.get(k);
            grid.row(row.name(), fairness.get(k).answer())
                    .cells(
                            List.copyOf(columns.values()),
                            cell -> cell.apply(row.setting(), row.audit().outcome()));
        }
        if (words.projects.isPresent()) {
            report.paragraph(
                    "The test of fairness forgives a shortfall as large as one project, so an outcome can pass it although a group gets nothing. The other columns therefore say more.");
        }
        for (int k = 0; k < rows.size(); k++) {
            String fault = fairness.get(k).fault();
            if (!fault.isEmpty()) {
                report.item(rows.get(k).name() + ":", fault);
            }
        }
    }
}
