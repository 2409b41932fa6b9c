package fairdecide.report.sections;

import fairdecide.mechanisms.Margin;
import fairdecide.mechanisms.Reason;
import fairdecide.mechanisms.Why;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes the reasons for many decisions at once: a table of margins, or a sentence each where the rule has no objective. */
public final class Calls {
    private static final int CLOSEST = 5;
    private static final int MOST_IN_BRIEF = 60;

    private final Setting setting;
    private final Vocabulary words;

    public Calls(Setting setting) {
        this.setting = setting;
        words = setting.words;
    }

    /** Adds the closest of the calls that are proved. */
    void addClosest(Document report, List<Why> all) {
        List<Why> proved =
                all.stream().filter(why -> why.status().equals("optimal")).toList();
        long settled = proved.size()
                + all.stream()
                        .filter(why -> why.reason() instanceof Reason.Impossible)
                        .count();
        if (!proved.isEmpty() || settled < all.size()) {
            report.heading("The closest calls");
            if (settled < all.size()) {
                report.paragraph(
                        "There was time to examine " + Words.count(settled) + " of the " + words.issues(all.size())
                                + ", so others may be closer. The command \"why\" takes more time over them.");
            }
            List<Why> closest = proved.stream().limit(CLOSEST).toList();
            addMargins(
                    report,
                    closest.size() == 1
                            ? "This decision came closest to going the other way."
                            : "These " + closest.size() + " decisions came closest to going the other way.",
                    closest);
        }
    }

    /** Adds the reason why each project lost. */
    void addLosers(Document report, List<Why> all) {
        List<Why> losers = all.stream()
                .filter(why -> !words.funds(why.issue(), why.alternative()))
                .toList();
        if (!losers.isEmpty()) {
            report.heading("Why the other projects were not funded");
            Map<Integer, Why> ofProject = losers.stream().collect(Collectors.toMap(Why::issue, why -> why));
            addSentences(
                    report,
                    new Funding(setting)
                            .where(ofProject::containsKey).stream()
                                    .map(ofProject::get)
                                    .toList());
        }
    }

    /** Adds every answer. */
    public void addTo(Document report, Why.Calls calls) {
        if (calls.answers().stream().anyMatch(why -> why.margin().isPresent())) {
            addMargins(report.heading("Each decision and its runner-up, the closest call first"), "", calls.answers());
        } else {
            addSentences(report.heading("The reason for each decision"), calls.answers());
        }
    }

    private void addSentences(Document report, List<Why> answers) {
        if (answers.stream().allMatch(why -> why.reason() instanceof Reason.OutOfTime)) {
            report.paragraph(
                    "Time ran out before the reasons were worked out. The command \"why\" with a higher --time-limit may get further.");
            return;
        }
        answers.get(0)
                .ledger()
                .ifPresent(ledger -> report.paragraph(new Reasons(setting, answers.get(0)).purse(ledger)));
        List<Why> shown = setting.detail == Report.Detail.BRIEF
                ? answers.stream().limit(MOST_IN_BRIEF).toList()
                : answers;
        Document list = report.foldIfLong(shown.size(), "Show the " + Words.count(shown.size()) + " reasons", "");
        for (Why why : shown) {
            list.item(words.name(why.issue()) + ":", new Reasons(setting, why).answer());
        }
        if (shown.size() < answers.size()) {
            report.paragraph("These are the first " + shown.size() + " of " + Words.count(answers.size())
                    + ". Add --all or --html to see the rest.");
        }
    }

    private void addMargins(Document report, String lead, List<Why> answers) {
        if (answers.isEmpty()) {
            return;
        }
        report.paragraph(Words.sentences(
                lead,
                "For each decision, the rule found the best outcome in which it goes the other way. The margin is how far that whole outcome falls behind this one under the rule. It is not a gap in "
                        + Departures.tallyUnits(words).replace("weighted ", "") + "."));
        boolean goesWithoutSaying = words.projects.isPresent() || words.issue.equals("statement");
        Map<Integer, Why> of = answers.stream().collect(Collectors.toMap(Why::issue, why -> why));
        Function<Function<Why, String>, IntFunction<String>> cell =
                text -> t -> text.apply(Objects.requireNonNull(of.get(t)));
        Decisions.add(
                report,
                words,
                setting.detail,
                answers.stream().map(Why::issue).toList(),
                List.of(
                        new Decisions.Column(
                                setting.instance.isGoods() ? "Goes to" : "Chosen",
                                cell.apply(why -> words.cell(why.issue(), why.alternative()))),
                        new Decisions.Column(
                                "Runner-up",
                                cell.apply(why -> goesWithoutSaying
                                        ? ""
                                        : why.instead()
                                                .map(other -> Words.chosen(other.outcome(), why.issue()))
                                                .orElse("-"))),
                        new Decisions.Column("Margin", cell.apply(this::margin))));
    }

    private String margin(Why why) {
        if (why.margin().isEmpty()) {
            return why.reason() instanceof Reason.Impossible ? "no other way is allowed" : "time ran out";
        }
        Margin margin = why.margin().get();
        String size = margin.isTie()
                ? "an exact tie"
                : margin.order() > 0 && margin.fraction().isPresent()
                        ? Words.finePercent(margin.fraction().getAsDouble())
                        : "the other way " + Reasons.comparison(margin, words);
        return size + (why.status().equals("optimal") ? "" : " (not proved)");
    }
}
