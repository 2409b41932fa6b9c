package fairdecide.report;

import static fairdecide.Fair.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Standing;
import fairdecide.experiment.Decision;
import fairdecide.experiment.Experiment;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Ties;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Arguments that do not belong together are refused or handled, and never give a wrong answer in silence. */
class PreconditionsTest {
    private final Instance small = goods(new int[][] {{3, 1}, {1, 2}});
    private final Instance large = goods(new int[][] {{30, 10}, {10, 20}});
    private final Result result = mnw().decide(small);
    private final Audit ofLarge = audit(mnw().decide(large));

    private static void assertRefused(String message, ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void dominanceAcrossInstancesComparesUtilities() {
        assertThat(ofLarge.outcome().dominates(result.outcome())).isTrue();
        assertThat(result.outcome().dominates(Outcome.of(small.normalized(), 0, 1)))
                .isTrue();
        assertThat(result.outcome().dominates(Outcome.of(large, 1, 0))).isFalse();
        assertRefused("same players", () -> result.outcome().dominates(mnw().choose(example("offsite"))));
    }

    @Test
    void aFavouriteIsOfAPlayerAndAnIssueThatExist() {
        assertThatThrownBy(() -> example("offsite").favourite(4, 0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> small.favourite(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aSharesBoundsAreInOrder() {
        BigFraction one = BigFraction.ONE;

        assertRefused("owed from 1 to 0", () -> new Standing(one, one, BigFraction.ZERO));
    }

    @Test
    void aRequirementJudgesOnlyItsOwnAxiom() {
        assertRefused("says nothing about RRS", () -> new Requirement(RRS).judge(ofLarge.verdict(PPS)));
    }

    @Test
    void aRuleMayDecideAnEditedCopy() {
        Mechanism normalising = instance -> utilitarian().choose(instance.normalized());
        assertThat(compare(small, normalising, mnw()).decisions())
                .map(decision -> decision.outcome().instance())
                .containsExactly(small.normalized(), small);
        assertThat(whatIf(small).pin("g1", "p2").decide(normalising).flipped()).contains("g1");
    }

    @Test
    void aDecisionsAuditIsOfItsOutcome() {
        assertRefused("another outcome", () -> new Decision(result, audit(Outcome.of(small, 1, 0))));
        assertThat(new Decision(result, ofLarge).outcome().instance()).isEqualTo(large);
    }

    @Test
    void anExperimentHasNoRowsForWhatItDidNotRun() {
        Experiment experiment = experiment(uniform(2, 2, 2)).runs(2).mechanisms(mnw());
        assertThat(experiment.run().of(leximin())).isEmpty();
        assertThatThrownBy(() -> experiment.job(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aReportsPartsBelongTogether() {
        Report.Detail brief = Report.Detail.BRIEF;
        assertRefused("that was found", () -> DecisionReports.of(find(small, RRS), null, brief));
        assertRefused("another instance", () -> DecisionReports.of(lottery(small), ofLarge, brief));
        Ties foreign = new Ties(List.of(ofLarge.outcome()), Ties.More.NO);
        assertRefused(
                "different instances",
                () -> DecisionReports.addTies(DecisionReports.of(ofLarge, brief), result.outcome(), foreign));
    }

    @Test
    void aReportSaysOnceHowItsFileWasRead() {
        Instance read = load(table(small));
        Report report = Display.reportOn(read, Report.Detail.BRIEF).orElseThrow();
        String once = report.toString();
        assertThat(read.origin().summary()).isNotEmpty();
        assertThat(report.about(read.origin())).hasToString(once);
    }
}
