package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ends a report with the part for researchers, in the paper's terms. A page folds it away. */
public final class Technical {
    private Technical() {}

    /** Adds the part with the given content, and returns the report. Sections that are added later go before it. */
    public static Document of(Document report, Instance instance, Report.Detail detail, Consumer<Document> content) {
        Document last = new Document("").heading("Technical details");
        Document inside = detail == Report.Detail.PAGE ? last.fold("Show the details for researchers", "") : last;
        inside.paragraph(
                "This part uses the terms of Conitzer, Freeman and Shah, \"Fair Public Decision Making\" (2017).");
        if (!instance.origin().summary().isEmpty()) {
            inside.paragraph(instance.origin().summary());
        }
        content.accept(inside);
        report.closeWith(last);
        return report;
    }

    /** The tables of shares, axioms and constraints for one outcome. */
    public static void addAudit(Document report, Setting setting, Audit audit) {
        if (!setting.isCrowd() || setting.detail == Report.Detail.EVERYONE) {
            addShares(report, audit);
        }
        new Verdicts(setting, audit).addTo(report);
        Conditions.addTable(report, audit.outcome(), setting.detail);
    }

    private static void addShares(Document report, Audit audit) {
        Instance instance = audit.outcome().instance();
        List<Verdict> owed = Stream.of(Axioms.PROP, Axioms.MMS, Axioms.RRS, Axioms.PPS)
                .filter(axiom -> axiom.appliesTo(instance))
                .map(audit::verdict)
                .filter(verdict -> !verdict.isVacuous())
                .toList();
        Document.Grid grid = report.grid("lr", "Player", "Utility")
                .cells(owed, verdict -> verdict.axiom().title());
        IntStream.range(0, instance.playerCount())
                .forEach(i -> grid.row(
                                Words.player(instance, i),
                                Words.number(audit.outcome().utility(i)))
                        .cells(owed, verdict -> share(verdict.standings().get(i))));
    }

    private static String share(Standing standing) {
        return Words.number(standing.owedAtLeast())
                + (standing.isExact() ? "" : " to " + Words.number(standing.owedAtMost()));
    }

    /** The mechanism's status in a sentence. */
    public static String status(Result result) {
        return switch (result.label()) {
            case "published" -> "This is what the election really decided.";
            case "unproved" ->
                "Status: unproved. This is what your own rule chose; only the audit says anything about it.";
            case "optimal" ->
                "Status: optimal. The outcome is proved to meet the definition of "
                        + result.mechanism().name() + " (" + Words.seconds(result.seconds()) + ").";
            default ->
                "Status: feasible. The search stopped after " + Words.seconds(result.seconds())
                        + " with its best outcome so far: " + result.proved()
                        + ". The rule's guarantees are not claimed for it.";
        };
    }

    /** The status of a result and its guarantees. */
    public static void addResult(Document report, Result result, Audit audit) {
        Instance instance = result.instance();
        List<String> guarantees = result.guarantees().stream()
                .filter(promise -> !promise.axiom().appliesTo(instance)
                        || !Verdicts.isVacuous(audit.verdict(promise.axiom()), instance))
                .map(Words::requirement)
                .toList();
        report.paragraph(Words.sentences(
                status(result),
                guarantees.isEmpty()
                        ? ""
                        : "This rule " + (result.label().equals("optimal") ? "always gives " : "claims to give ")
                                + Words.list(guarantees)
                                + (instance.isConstrained()
                                        ? ", among the outcomes that meet the constraints."
                                        : ".")));
    }

    /** The weights that prove a division of goods Pareto optimal. */
    public static void addWeighting(Document report, Instance instance, Result.Weighting weighting) {
        if (weighting.fellBack()) {
            report.paragraph(
                    "The paper's procedure did not finish here, so it fell back on maximum Nash welfare, which has no weights.");
        } else {
            report.paragraph("Each good is with a player for whom weight times value is highest, which proves PO.");
            Document.Grid grid = report.foldIfLong(instance.playerCount(), "Show the weights", "")
                    .grid("lr", "Player", "Weight");
            for (int i = 0; i < instance.playerCount(); i++) {
                grid.row(
                        Words.player(instance, i),
                        Fractions.text(weighting.weights().get(i)));
            }
        }
        if (!weighting.trace().isEmpty()) {
            report.heading("Trace");
            weighting.trace().forEach(report::paragraph);
        }
    }
}
