package fairdecide.report;

import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.Why;
import fairdecide.mechanisms.majority.NashCaution;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.report.layout.Document;
import fairdecide.report.sections.Calls;
import fairdecide.report.sections.HowDecided;
import fairdecide.report.sections.Opening;
import fairdecide.report.sections.Reasons;
import fairdecide.report.sections.Setting;
import fairdecide.report.sections.Technical;
import fairdecide.search.Budget;
import java.util.List;

/** Reports that answer "why?". */
public final class WhyReports {
    private WhyReports() {}

    public static Report of(Why why, Report.Detail detail) {
        Setting setting = new Setting(why.result().instance(), detail);
        Reasons reasons = new Reasons(setting, why);
        Document report = opening(why.result(), List.of(why), setting)
                .heading(reasons.question())
                .paragraph(reasons.answer());
        reasons.addEvidence(report);
        return closed(report, why.result(), setting);
    }

    public static Report of(Why.Calls calls, Report.Detail detail) {
        Setting setting = new Setting(calls.result().instance(), detail);
        Document report = opening(calls.result(), calls.answers(), setting);
        new Calls(setting).addTo(report, calls);
        return closed(report, calls.result(), setting);
    }

    private static Document opening(Result result, List<Why> answers, Setting setting) {
        Document report = Opening.of("The reasons", setting.words);
        HowDecided.warning(result).ifPresent(report::warn);
        if (Mechanisms.has(result.mechanism(), Trait.SERVES_AT_ANY_COST)) {
            NashCaution.of(result, result.audit(Budget.ofSeconds(1))).ifPresent(report::warn);
        }
        Reasons.warning(answers).ifPresent(report::warn);
        return report;
    }

    private static Report closed(Document report, Result result, Setting setting) {
        HowDecided.addTo(report, result, setting.words);
        return new Report(Technical.of(
                report, setting.instance, setting.detail, part -> part.paragraph(Technical.status(result))));
    }
}
