package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.Why;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.mechanisms.majority.NashCaution;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.search.Budget;
import java.util.function.Consumer;

/** Tells the story of one outcome, in the order in which a member of the group asks about it. */
public final class Story {
    public final Setting setting;
    private final Audit audit;
    private final Majority majority;

    public Story(Audit audit, Report.Detail detail) {
        this.audit = audit;
        setting = new Setting(audit.outcome().instance(), detail);
        majority = new Majority(audit.outcome());
    }

    /** Tells it of an outcome that no mechanism chose. */
    public Document addTo(Document report) {
        return addTo(report, part -> {});
    }

    Document addTo(Document report, Consumer<Document> moreDetails) {
        addAnswers(report, false);
        Gets.of(setting, majority, null).addTo(report);
        return Technical.of(
                report,
                setting.instance,
                setting.detail,
                moreDetails.andThen(part -> Technical.addAudit(part, setting, audit)));
    }

    /** Tells it of a mechanism's result. A page spends the budget on the reasons for single decisions. */
    public Document of(Result result, Budget forReasons) {
        Document report = Opening.of("Decision", setting.words);
        HowDecided.warning(result).ifPresent(report::warn);
        NashCaution.of(result, audit, () -> majority).ifPresent(report::warn);
        addAnswers(report, true);
        HowDecided.addTo(report, result, setting.words);
        Calls calls = new Calls(setting);
        if (setting.isPage() && Mechanisms.has(result.mechanism(), Trait.KEEPS_LEDGERS)) {
            calls.addLosers(report, Why.ofEach(result, forReasons).answers());
        }
        Gets.of(setting, majority, result.mechanism()).addTo(report);
        if (setting.isPage() && result.hasObjective() && result.isOptimal()) {
            calls.addClosest(report, Why.ofEach(result, forReasons).answers());
        }
        return Technical.of(report, setting.instance, setting.detail, part -> {
            Technical.addResult(part, result, audit);
            Technical.addAudit(part, setting, audit);
            result.weighting().ifPresent(weighting -> Technical.addWeighting(part, setting.instance, weighting));
        });
    }

    private void addAnswers(Document report, boolean byRule) {
        Decisions.addChosen(report, setting, majority, byRule);
        new Fairness(setting, audit).addTo(report);
        if (audit.outcome().isFeasible()
                && setting.satisfaction.players().findAny().isPresent()) {
            new ObviousChoice(setting, majority).addTo(report);
        }
    }
}
