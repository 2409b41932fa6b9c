package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.mechanisms.Lottery;
import fairdecide.model.Instance;
import fairdecide.model.Ratio;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.Palette;
import fairdecide.report.plots.ShareBars;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Writes the report on a lottery: the chances, what each person can expect, and an outcome if one was drawn. */
public final class LotteryReport {
    private final Lottery lottery;
    private final Setting setting;
    private final Vocabulary words;
    private final Instance instance;

    public LotteryReport(Lottery lottery, Report.Detail detail) {
        this.lottery = lottery;
        instance = lottery.instance();
        setting = new Setting(instance, detail);
        words = setting.words;
    }

    public Document with(@Nullable Audit drawn) {
        Document report = Opening.of("Lottery", words)
                .heading("The chances")
                .paragraph("Each " + words.issue + " is settled by a draw with these chances.");
        Decisions.add(report, words, setting.detail, List.of(new Decisions.Column("Chances", this::chances)));
        report.heading("Is the lottery fair?");
        String share = "a fair share"
                + (instance.isWeighted() ? "" : " (" + Words.share(Ratio.of(1, instance.playerCount())) + ")")
                + " of their best. ";
        if (lottery.isProportional()) {
            report.item(
                    "Yes, on average.",
                    "Before the draw, everyone can expect at least " + share + words.bestMeans()
                            + " The draw itself can give someone less.");
        } else {
            report.item(
                    "Not yet.",
                    "The computation stopped early, and someone can expect less than " + share + words.bestMeans());
        }
        report.heading("How the chances were set")
                .paragraph(
                        "The rule is maximum Nash welfare: it looks for the chances under which everyone's average "
                                + words.units()
                                + ", multiplied together, come out highest. The chances are computed numerically, so they are approximate.");
        addExpectations(report);
        Consumer<Document> accuracy = part -> part.paragraph(String.format(
                        Locale.ROOT, "Computed in floating point, with a duality gap of %.1e. ", lottery.gap())
                + (lottery.isProportional()
                        ? "Prop holds in expectation, to within a millionth."
                        : "Prop does not hold in expectation yet (ratio " + Words.ratio(lottery.propRatio()) + ")."));
        if (drawn == null) {
            return Technical.of(report, instance, setting.detail, accuracy);
        }
        report.heading("The draw")
                .paragraph("One outcome was drawn with these chances. The rest of this report is about that outcome.");
        return new Story(drawn, setting.detail).addTo(report, accuracy);
    }

    private String chances(int issue) {
        StringJoiner cell = new StringJoiner(", ");
        lottery.probabilities(issue)
                .forEach((name, chance) -> cell.add(name + " " + Words.decimal(100 * chance, 2) + "%"));
        return cell.toString();
    }

    private double part(int player) {
        return lottery.expectedUtility(player)
                / setting.satisfaction.best(player).doubleValue();
    }

    private void addExpectations(Document report) {
        report.heading("What each " + words.person + " can expect").paragraph(setting.percentages());
        if (setting.isPage()) {
            report.plot(() -> ShareBars.of(
                    "How much of their best each " + words.person + " gets",
                    words,
                    setting.satisfaction,
                    List.of(new ShareBars.Series("On average", Palette.nth(0), this::part)),
                    false));
        }
        List<Integer> shown = Players.lowest(instance, this::part, Players.room(instance, setting.detail));
        Document.Grid grid = Players.tableIn(report, words, shown.size())
                .grid("lr", Words.capital(words.person), "Their best (" + words.units() + ")", "On average");
        shown.forEach(i -> grid.row(
                Words.player(instance, i),
                Words.number(setting.satisfaction.best(i)),
                Words.number(BigFraction.from(lottery.expectedUtility(i))) + " (" + Words.share(part(i)) + ")"));
        Players.noteHidden(report, words, shown.size(), "who can expect least");
    }
}
