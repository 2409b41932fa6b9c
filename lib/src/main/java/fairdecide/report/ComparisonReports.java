package fairdecide.report;

import fairdecide.experiment.Comparison;
import fairdecide.experiment.Robustness;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.report.sections.ChangeReport;
import fairdecide.report.sections.RobustnessReport;
import fairdecide.report.sections.RulesReport;
import fairdecide.report.sections.SweepReport;

/** Reports that set outcomes side by side. */
public final class ComparisonReports {
    private ComparisonReports() {}

    public static Report of(Comparison comparison, Report.Detail detail) {
        return new Report(new RulesReport(comparison, detail)
                .report(() -> OutcomePlots.frontier(comparison).framed()));
    }

    public static Report of(WhatIf.Change change, Report.Detail detail) {
        return new Report(new ChangeReport(change, detail).report());
    }

    public static Report of(SweepResult sweep, Report.Detail detail) {
        return new Report(new SweepReport(sweep).report(detail));
    }

    public static Report of(Robustness robustness, Report.Detail detail) {
        return new Report(new RobustnessReport(robustness).report(detail));
    }
}
