package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.axioms.Witness;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
import java.util.List;

/** Writes the table for researchers that says whether each axiom holds, with the evidence for each one that fails. */
public final class Verdicts {
    public static final String NUMBERS =
            "A number is the lowest ratio of what is given to what is owed. For example, 1.5 means that everyone gets at least 1.5 times that share, so 1 or more passes.";

    private final Setting setting;
    private final Audit audit;
    private final Instance instance;

    Verdicts(Setting setting, Audit audit) {
        this.setting = setting;
        this.audit = audit;
        instance = setting.instance;
    }

    /** Whether every outcome passes. "Up to one issue" forgives everything where one issue is a whole share. */
    public static boolean isVacuous(Verdict verdict, Instance instance) {
        return verdict.isVacuous()
                || (verdict.axiom().equals(Axioms.PROP1) && Players.outnumberIssues(instance))
                || (verdict.axiom().equals(Axioms.PF1) && Players.careAboutOneIssue(instance));
    }

    /** In a crowd with few issues, Prop asks little more than that everyone gets something. */
    private static boolean isSlight(Axiom axiom, Instance instance) {
        return axiom.equals(Axioms.PROP) && Players.areCrowd(instance) && Players.outnumberIssues(instance);
    }

    /** How weights and constraints change what the axioms ask, in sentences with a space before each. */
    public static String readings(Instance instance) {
        return (instance.isWeighted() ? " Here \"equal\" means in proportion to weight." : "")
                + (instance.isConstrained()
                        ? " PO and PF1 look only at outcomes that meet the constraints. The paper's shares take no account of constraints, so they do not count in the plain answer above."
                        : "");
    }

    /** The verdicts that deserve a place in a table. */
    public static List<Verdict> telling(Audit audit) {
        Instance instance = audit.outcome().instance();
        return audit.verdicts().stream()
                .filter(verdict -> !isVacuous(verdict, instance) && !isSlight(verdict.axiom(), instance))
                .toList();
    }

    /** One line for all the axioms that are vacuous. */
    public static void addVacuous(Document report, Audit audit) {
        Instance instance = audit.outcome().instance();
        List<String> vacuous = audit.verdicts().stream()
                .filter(verdict -> isVacuous(verdict, instance))
                .map(verdict -> verdict.axiom().title())
                .toList();
        if (!vacuous.isEmpty()) {
            boolean fewIssues = Players.outnumberIssues(instance)
                    && instance.matrix().entryCount() > 0
                    && !(instance.isConstrained() && vacuous.contains(Axioms.PF1.title()));
            report.paragraph(Words.list(vacuous) + (vacuous.size() == 1 ? " is" : " are") + " vacuous"
                    + (fewIssues
                            ? " with fewer " + (instance.isGoods() ? "goods" : "issues") + " than players"
                            : " here")
                    + ": every outcome passes.");
        }
    }

    void addTo(Document report) {
        List<Verdict> shown = telling(audit);
        Document.Grid grid = report.grid("l", "Axiom", "Verdict", "What it asks");
        shown.forEach(verdict -> grid.row(
                verdict.axiom().title(), Words.verdict(verdict), verdict.axiom().meaning()));
        report.paragraph(NUMBERS + readings(instance));
        addVacuous(report, audit);
        if (isSlight(Axioms.PROP, instance)) {
            long below = fallingShort(audit.verdict(Axioms.PROP));
            report.paragraph("Prop asks only that each gets "
                    + (instance.isWeighted() ? "their weight's part" : "1/" + instance.playerCount())
                    + " of their best. "
                    + (below == 0
                            ? "Everyone does."
                            : Names.counted(below, "player") + (below == 1 ? " gets" : " get") + " less."));
        }
        for (Verdict verdict : shown) {
            Axiom axiom = verdict.axiom();
            verdict.witness().ifPresent(witness -> report.item(axiom.title() + " fails:", evidence(witness, verdict)));
            if (verdict.status() == Verdict.Status.UNKNOWN) {
                report.item(
                        axiom.title() + " is unknown:",
                        "its search ran out of time. audit --require " + axiom.name()
                                + " gives it the whole time limit.");
            }
        }
        List<String> tooMuch = shown.stream()
                .filter(verdict -> verdict.fails()
                        && List.of(Axioms.PROP, Axioms.MMS, Axioms.EF).contains(verdict.axiom()))
                .map(verdict -> verdict.axiom().title())
                .toList();
        if (!tooMuch.isEmpty() && !instance.isConstrained()) {
            report.paragraph(Words.list(tooMuch) + " cannot always be met, and so "
                    + (tooMuch.size() == 1 ? "does" : "do") + " not count in the plain answer above.");
        }
    }

    private static long fallingShort(Verdict verdict) {
        return verdict.standings().stream()
                .filter(standing -> standing.gets().compareTo(standing.owedAtLeast()) < 0)
                .count();
    }

    private String evidence(Witness witness, Verdict verdict) {
        if (witness instanceof Witness.Shortfall shortfall) {
            long others = fallingShort(verdict) - 1;
            String fall = Names.counted(others, "other player") + (others == 1 ? " falls" : " fall");
            return Words.player(instance, shortfall.player()) + " is " + Words.number(shortfall.amount()) + " short"
                    + (others == 0 ? "." : ", and " + fall + " short too.");
        }
        if (witness instanceof Witness.Envy envy) {
            return Words.player(instance, envy.player()) + " values the goods of "
                    + Words.player(instance, envy.envied()) + " above their own, by " + Words.number(envy.amount())
                    + ".";
        }
        if (witness instanceof Witness.Dominated dominated) {
            return change(dominated.better());
        }
        if (witness instanceof Witness.Rival rival) {
            return change(rival.outcome());
        }
        boolean hasNoText = witness.toString().startsWith(witness.getClass().getName() + "@");
        return hasNoText ? "its check gave no reason." : witness.toString();
    }

    private String change(Outcome to) {
        Shifts shifts = new Shifts(setting, audit.outcome(), to);
        return shifts.changes() + " would be " + shifts.effect() + ".";
    }
}
