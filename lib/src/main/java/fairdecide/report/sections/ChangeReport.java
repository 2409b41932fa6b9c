package fairdecide.report.sections;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.Decision;
import fairdecide.experiment.WhatIf;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.majority.NashCaution;
import fairdecide.model.Instance;
import fairdecide.report.Report;
import fairdecide.report.chart.FramedChart;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.Palette;
import fairdecide.report.plots.ShareBars;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes the report on a what-if: what was changed, which decisions change with it, and who gains and who loses. */
public final class ChangeReport {
    private final Decision before;
    private final Decision after;
    private final Setting earlier;
    private final Setting later;
    private final Vocabulary words;
    private final Map<String, Integer> playerLater;

    public ChangeReport(WhatIf.Change change, Report.Detail detail) {
        before = change.before();
        after = change.after();
        earlier = new Setting(before.outcome().instance(), detail);
        later = new Setting(after.outcome().instance(), detail);
        words = earlier.words;
        playerLater = Edits.positions(later.instance.players());
    }

    public Document report() {
        Document report = Opening.of("What if", words);
        Stream.of(before, after)
                .forEach(decision -> HowDecided.warning(decision.result()).ifPresent(report::warn));
        NashCaution.of(after.result(), after.audit()).ifPresent(report::warn);
        String edits = Edits.between(earlier.instance, after.result(), later.words);
        report.heading("The change").paragraph(edits.isEmpty() ? "Nothing was changed." : edits);
        addFlips(report.heading("What happens to the decisions"));
        addGains(report.heading("Who gains and who loses"));
        Overview.add(
                report.heading("Is it still fair?"),
                "",
                List.of(
                        new Overview.Row("Before", earlier, before.audit()),
                        new Overview.Row("After", later, after.audit())));
        HowDecided.addTo(report, after.result(), later.words);
        if (later.isPage()) {
            Decisions.add(
                    report.heading("All decisions afterwards"),
                    later.words,
                    later.detail,
                    List.of(new Decisions.Column(
                            later.instance.isGoods() ? "Goes to" : "Chosen",
                            t -> later.words.cell(t, after.outcome().choice(t)))));
        }
        return Technical.of(report, later.instance, later.detail, part -> {
            part.item("Before:", Technical.status(before.result())).item("After:", Technical.status(after.result()));
            addAxioms(part);
            Conditions.addTable(part, after.outcome(), later.detail);
        });
    }

    private void addFlips(Document report) {
        Map<String, Integer> issueLater = Edits.positions(later.instance.issues());
        Function<Integer, Optional<Integer>> now = t ->
                Optional.ofNullable(issueLater.get(earlier.instance.issues().get(t)));
        List<Integer> flips = IntStream.range(0, earlier.instance.issueCount())
                .filter(t -> now.apply(t)
                        .filter(u -> Words.chosen(after.outcome(), u).equals(Words.chosen(before.outcome(), t)))
                        .isEmpty())
                .boxed()
                .toList();
        report.paragraph(
                flips.isEmpty()
                        ? "No decision changes."
                        : earlier.instance.issueCount() == 1
                                ? "The decision changes."
                                : "Of the " + words.issues(earlier.instance.issueCount()) + ", "
                                        + Words.count(flips.size()) + (flips.size() == 1 ? " changes." : " change."));
        if (!flips.isEmpty()) {
            Decisions.add(
                    report,
                    words,
                    later.detail,
                    flips,
                    List.of(
                            new Decisions.Column(
                                    "Before",
                                    t -> words.cell(t, before.outcome().choice(t))),
                            new Decisions.Column(
                                    "After",
                                    t -> now.apply(t)
                                            .map(u -> later.words.cell(
                                                    u, after.outcome().choice(u)))
                                            .orElse("(left out)"))));
        }
    }

    /** The position afterwards of a player from before. */
    private Optional<Integer> later(int player) {
        return Optional.ofNullable(playerLater.get(earlier.instance.players().get(player)));
    }

    private BigFraction gain(int player) {
        return later(player)
                .map(i -> after.outcome().utility(i).subtract(before.outcome().utility(player)))
                .orElse(BigFraction.ZERO);
    }

    private void addGains(Document report) {
        Instance instance = earlier.instance;
        List<BigFraction> gains =
                IntStream.range(0, instance.playerCount()).mapToObj(this::gain).toList();
        long more = gains.stream().filter(gain -> gain.signum() > 0).count();
        long less = gains.stream().filter(gain -> gain.signum() < 0).count();
        report.paragraph(
                (more == 0 ? "Nobody" : words.people(more)) + (more <= 1 ? " gets" : " get") + " more than before, and "
                        + (less == 0 ? "nobody" : more == 0 ? words.people(less) : Words.count(less))
                        + (less <= 1 ? " gets" : " get") + " less. " + later.percentages()
                        + (earlier.instance.equals(later.instance) ? "" : " The change may alter that too."));
        if (later.isPage()) {
            report.plot(() -> plot(false));
        }
        List<Integer> shown = Players.lowest(
                instance, i -> -Math.abs(gains.get(i).doubleValue()), Players.room(instance, later.detail));
        Document.Grid grid = Players.tableIn(report, words, shown.size())
                .grid("lr", Words.capital(words.person), "Before", "After", "Change");
        for (int i : shown) {
            grid.row(Words.player(instance, i), earlier.withPercent(before.outcome(), i))
                    .cell(later(i).map(j -> later.withPercent(after.outcome(), j))
                            .orElse("(left out)"))
                    .cell(later(i).isPresent() ? Words.signed(gains.get(i)) : "");
        }
        Players.noteHidden(report, words, shown.size(), "with the largest changes");
    }

    /** Each person's part of her best, afterwards and before. Researchers also get marks at more shares. */
    public FramedChart plot(boolean allShares) {
        Map<String, Integer> playerEarlier = Edits.positions(earlier.instance.players());
        IntToDoubleFunction partBefore = i -> Optional.ofNullable(
                        playerEarlier.get(later.instance.players().get(i)))
                .map(was -> earlier.satisfaction.part(before.outcome(), was))
                .orElse(Double.NaN);
        Mechanism rule = after.result().mechanism();
        FramedChart plot = ShareBars.of(
                "What each " + words.person + " gets, before and after",
                later.words,
                later.satisfaction,
                List.of(
                        new ShareBars.Series("before", Palette.NEUTRAL, partBefore),
                        new ShareBars.Series(
                                "after",
                                Palette.of(rule, List.of(rule)),
                                i -> later.satisfaction.part(after.outcome(), i))),
                allShares);
        int dropped = earlier.instance.playerCount() - later.instance.playerCount();
        plot.chart().caption += dropped > 0 ? " The change leaves out " + words.people(dropped) + "." : "";
        return plot;
    }

    private void addAxioms(Document report) {
        Document.Grid axioms = report.grid("l", "Axiom", "Before", "After", "");
        List<Verdict> tellingBefore = Verdicts.telling(before.audit());
        List<Verdict> tellingAfter = Verdicts.telling(after.audit());
        for (Verdict verdict : after.audit().verdicts()) {
            Axiom axiom = verdict.axiom();
            Verdict old = axiom.appliesTo(earlier.instance) ? before.audit().verdict(axiom) : null;
            if (tellingAfter.contains(verdict) || (old != null && tellingBefore.contains(old))) {
                axioms.row(
                        axiom.title(),
                        old == null ? "-" : Words.verdict(old),
                        Words.verdict(verdict),
                        old == null || old.status() == verdict.status() ? "" : "changed");
            }
        }
        Verdicts.addVacuous(report, after.audit());
    }
}
