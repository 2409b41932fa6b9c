package fairdecide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.Fair;
import fairdecide.experiment.Runs;
import fairdecide.experiment.WhatIf;
import fairdecide.io.InstanceWriter;
import fairdecide.io.Json;
import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import fairdecide.testing.Run;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import scripts.audit;
import scripts.compare;
import scripts.decide;
import scripts.find;
import scripts.lottery;
import scripts.whatif;
import tech.tablesaw.api.Table;

/** Budgets, rules and weights as the commands show them. */
class BudgetCommandsTest {
    private static final String TRIP = "example:offsite-budget";
    private static final String VILLAGE = "example:village";

    @Test
    void aReportSaysWhatIsSpentAndOnlyTheGuaranteeThatIsLeft() {
        assertThat(Run.of(new decide(), TRIP).prose())
                .contains(
                        "The budget is 32,000.",
                        "This outcome costs 31,000.",
                        "City Lisbon 9,000",
                        "budget 31000 at most 32000 yes",
                        "City=Oslo -1 at most 0 yes",
                        "always gives PO, among")
                .doesNotContain("MMS", "inds");
        JsonNode json = Run.of(new decide(), TRIP, "--json").json();
        assertThat(json.at("/constraints/0"))
                .hasToString(
                        "{\"name\":\"budget\",\"sum\":\"31000\",\"atMost\":\"32000\",\"met\":true,\"binds\":true}");
        assertThat(json.at("/players/1/weight").asText()).isEqualTo("20");
    }

    @Test
    void anElectionIsSetBesideItsPublishedOutcome() {
        assertThat(Run.of(new decide(), VILLAGE, "-m", "harmonic").prose())
                .contains(
                        "funds 6 of the 10 projects",
                        "leaves 18 voters with nothing, and the published result leaves 77 voters with nothing");
        assertThat(Run.of(new compare(), VILLAGE).prose())
                .contains(
                        "published Yes, by a mild test 55% 77 3 50,000",
                        "equal-shares Yes, by a mild test 65% 18 6 49,000", "mnw Yes, by a mild test 63% 16 7 48,000")
                .doesNotContain("leximin");
        assertThat(Run.of(new compare(), VILLAGE, "--json")
                        .json()
                        .at("/results/0/status")
                        .asText())
                .isEqualTo("published");
    }

    @Test
    void anAuditNamesWhatIsBroken() {
        assertThat(Run.of(new audit(), VILLAGE, "--outcome", "published").status())
                .isZero();
        Run run = Run.of(new audit(), VILLAGE, "--outcome", "published", "--never", "Village hall=fund,Cricket=fund");
        assertThat(run.status()).isEqualTo(Script.NOT_MET);
        assertThat(run.prose())
                .contains("It breaks the condition \"never Village hall roof=fund with Cricket pavilion=fund\"")
                .doesNotContain("Is it fair? Yes");
    }

    @Test
    void withNothingFeasibleTheConflictIsNamed() {
        for (Script script : List.of(new decide(), new compare())) {
            Run run = Run.of(
                    script,
                    TRIP,
                    "--never",
                    "City=Prague",
                    "--never",
                    "Dinner=Street food",
                    "--budget",
                    19_000,
                    "--json");
            assertThat(run.status()).isEqualTo(Script.NOT_MET);
            assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
            assertThat(run.json().get("conflict"))
                    .extracting(JsonNode::asText)
                    .containsExactly("budget", "never City=Prague");
        }
        assertThat(Run.of(new find(), TRIP, "--budget", 100, "--require", "po").prose())
                .contains("Infeasible", "runs from 18000");
        assertThat(Run.of(new whatif(), TRIP, "--pin", "Outing=Sailing", "--pin", "City=Prague")
                        .prose())
                .contains("With these pins and bans", "Sailing needs");
    }

    @Test
    void withNothingFeasibleInTimeTheStatusIsThree() {
        Random random = Seeds.random(1);
        Instance free = Fair.uniform(2, 40, 2).generate(1);
        Constraint exact = Constraint.named("exact");
        for (String issue : free.issues()) {
            exact = exact.term(issue, "a1", 1_000_000_000L + random.nextInt(1_000_000_000));
        }
        String json = Json.text(
                InstanceWriter.json(free.with(exact.atLeast(30_000_000_000L).atMost(30_000_000_000L))));
        Run run = Run.withInput(json, new decide(), "-", "--time-limit", 0, "--json");
        assertThat(run.status()).isEqualTo(Script.UNDECIDED);
        assertThat(run.json().get("status").asText()).isEqualTo("unknown");
        assertThat(Run.of(new decide(), VILLAGE, "--time-limit", 0).status()).isZero();
    }

    @Test
    void whatIfChangesSweepsAndPins() {
        assertThat(Run.of(new whatif(), VILLAGE, "--budget", 30_000).prose())
                .contains(
                        "The budget is 30,000 instead of 50,000.",
                        "Before Yes, by a mild test 63% 16 7 48,000",
                        "After Yes, by a mild test 44% 39 5 29,000");
        assertThat(Run.of(new whatif(), VILLAGE, "--set", "budget=30000").prose())
                .contains("After Yes, by a mild test 44% 39 5 29,000");
        assertThat(Run.of(new whatif(), VILLAGE, "-m", "harmonic", "--pin", "Street lights=fund")
                        .prose())
                .contains(
                        "playground funded not funded", "shelter funded not funded", "Street lights not funded funded");
        assertThat(Run.of(new whatif(), VILLAGE, "-m", "harmonic", "--sweep", "budget=30000..50000:20000")
                        .prose())
                .contains("50000 49000 18");
        JsonNode sweep = Run.of(new whatif(), TRIP, "--sweep", "budget=10000..30000:10000", "--json")
                .json();
        assertThat(sweep.get("infeasible")).extracting(JsonNode::asText).containsExactly("10000");
        assertThat(sweep.get("points")).hasSize(2);
        assertThat(Run.of(new whatif(), "example:offsite", "--weights", "Support=5")
                        .prose())
                .contains("Lodging City hotel Cabins");
    }

    @Test
    void aRuleThatCannotKeepToThemRefuses() {
        assertThat(List.of(
                        Run.of(new decide(), TRIP, "-m", "round-robin"),
                        Run.of(new decide(), TRIP, "-m", "equal-shares"),
                        Run.of(new decide(), VILLAGE, "-m", "equal-shares", "--at-most", "3:fund"),
                        Run.of(new decide(), "example:estate", "-m", "pps-po", "--weights", "Chen=2"),
                        Run.of(new find(), TRIP, "--require", "mms"),
                        Run.of(new lottery(), TRIP)))
                .extracting(Run::status)
                .containsOnly(Script.BAD_INPUT);
    }

    @Test
    void plotsOfBudgetsMarkNoGuarantee() {
        Runs runs = Fair.experiment(Fair.budgets(12, 6)).runs(5).run();
        assertThat(runs.summary().of(Fair.equalShares()).runs()).isEqualTo(5);
        assertThat(runs.summary().guarantee(Fair.harmonic(), Fair.PF1)).isEmpty();
        assertThat(Fair.experiment(Fair.blocs(3, 3, 2)).runs(1).run().summary().guarantee(Fair.harmonic(), Fair.PF1))
                .isPresent();
    }

    @Test
    void tablesHaveConstraintsAndWeights() {
        WhatIf.Change change = Fair.whatIf(Fair.example("offsite"))
                .edit(instance -> Fair.example("offsite-budget"))
                .decide(Fair.mnw());
        assertThat(Fair.table(change, "constraints").doubleColumn("sum").asList())
                .containsExactly(31_000.0, -1.0, 1.0);
        Table players = Fair.table(change, "players");
        assertThat(players.doubleColumn("weight").getDouble(5)).isEqualTo(20);
        assertThat(players.doubleColumn("mms").countMissing()).isEqualTo(4);
    }

    @Test
    void anEditMayBeWhatMakesAnOutcomeFeasible() {
        Run run = Run.of(new whatif(), TRIP, "--budget", 100, "--set", "budget=32000");
        assertThat(run.status()).isZero();
        assertThat(run.prose()).contains("Before the change: No outcome meets", "This outcome costs 31,000");
        assertThat(Run.of(new whatif(), TRIP, "--set", "budget=100").prose())
                .contains("After the change: No outcome meets");
        assertThat(Run.of(new decide(), TRIP, "--budget", "32.000").err()).contains("thousands separators");
    }

    @Test
    void withNothingAffordableTheReportSaysThat() {
        assertThat(Run.of(new decide(), VILLAGE, "--budget", 1000).prose())
                .contains("Nothing that anyone wants is possible within the budget.")
                .doesNotContain("Nobody has a view", "fewer issues");
    }
}
