package fairdecide.experiment;

import static fairdecide.Fair.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tech.tablesaw.aggregate.AggregateFunctions.mean;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Finder;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.report.Display;
import fairdecide.report.Report;
import fairdecide.report.Scorecard;
import fairdecide.search.Budget;
import fairdecide.testing.Brute;
import fairdecide.testing.Run;
import fairdecide.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** A user's axioms and measures, wherever ours work. */
class OwnColumnsTest {
    private final Axiom half = shareAxiom(
            "half", (instance, player) -> instance.shares().prop(player).divide(2));
    private final Experiment plain = experiment(blocs(4, 8, 2)).runs(20).mechanisms(mnw(), utilitarian());
    private final Experiment own =
            plain.axioms(half).measure("loss", result -> -result.outcome().served() / 4.0);

    private record Own(String name, boolean hasRatio, Function<Outcome, Verdict> judge) implements Axiom {
        @Override
        public String title() {
            return name;
        }

        @Override
        public String meaning() {
            return "";
        }

        @Override
        public Verdict check(Outcome outcome, Budget budget) {
            return judge.apply(outcome);
        }
    }

    @Test
    void theyGetColumnsAndSummaries() {
        Runs runs = own.run();
        Table table = runs.table();
        assertThat(table.columnNames())
                .startsWith(Trial.COLUMNS.toArray(String[]::new))
                .endsWith("half", "loss");
        for (int r = 0; r < table.rowCount(); r++) {
            assertThat(table.doubleColumn("half").get(r))
                    .isEqualTo(2 * table.doubleColumn("prop").get(r));
            Outcome outcome = mechanism(table.getString(r, "mechanism"))
                    .choose(blocs(4, 8, 2).generate(0, r / 2));
            assertThat(table.doubleColumn("loss").get(r)).isEqualTo(-outcome.served() / 4.0);
        }
        assertThat(runs.summary().axioms()).contains(half);
        assertThat(runs.summary().of(mnw()).of(half).finite()).isEqualTo(20);
        assertThat(Display.reportOn(runs, Report.Detail.BRIEF).orElseThrow().toString())
                .containsPattern("loss +mnw +-1 +-1 +-1 +20");
    }

    @Test
    void anAxiomMayHandOnAnothersVerdictOrGiveNoRatio() {
        Axiom borrowed = new Own("borrowed", true, RRS::check);
        Axiom bare = new Own("bare", true, PO::check);
        Axiom flag = new Own("flag", false, PO::check);
        Runs runs = plain.axioms(borrowed, bare, flag).run();
        assertThat(runs.table().doubleColumn("borrowed").asList())
                .isEqualTo(runs.table().doubleColumn("rrs").asList());
        assertThat(runs.summary().of(mnw()).of(bare).holds()).isEqualTo(20);
        assertThat(runs.table().stringColumn("flag")).containsOnly("holds");
        Scorecard audit = audit(mnw().decide(example("offsite")), borrowed, bare, flag);
        assertThat(audit.verdicts().stream().map(Verdict::axiom)).endsWith(borrowed, bare, flag);
        assertThat(audit.table().columnNames()).contains("borrowed ratio").doesNotContain("bare");
    }

    @Test
    void auditsComparisonsAndHuntsTakeThem() {
        Instance offsite = example("offsite");
        assertThat(audit(utilitarian().decide(offsite)).ratio(half)).hasToString("4/29");
        Comparison both = compare(offsite, mnw(), utilitarian()).axioms(half);
        assertThat(Display.reportOn(both, Report.Detail.BRIEF).orElseThrow().toString())
                .containsPattern("utilitarian .* fails \\(0.13\\)\\R");
        assertThat(hunt(utilitarian(), half).evaluations(300).run().found()).isTrue();
        assertThat(hunt(half).evaluations(300).run().found()).isTrue();
        Hunt.Catch most = hunt(mnw(), "fewer", result -> -result.outcome().served())
                .evaluations(300)
                .run();
        assertThat(most.ratio().orElseThrow()).hasToString("-3");
    }

    @Test
    void findIsExactOnAShareOfOnesOwn() {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = Samples.any(seed);
            Axiom uneven = shareAxiom(
                    "uneven",
                    (whole, player) ->
                            whole.shares().prop(player).multiply(player + 1).divide(2));
            List<Outcome> all = Brute.outcomes(instance);
            List<Outcome> fair = all.stream()
                    .filter(outcome -> uneven.check(outcome).holds() && Brute.isParetoOptimal(outcome, all))
                    .toList();
            Finder.Answer answer = find(instance, uneven, PO);
            assertThat(answer.status()).isEqualTo(fair.isEmpty() ? Finder.Status.NONE : Finder.Status.FOUND);
            answer.outcome().ifPresent(found -> assertThat(fair).contains(found));
        }
    }

    @Test
    void badNamesAndSharesAreRefused() {
        for (String name : List.of("RRS", "seed", "half", " ", "two\nlines")) {
            assertThatThrownBy(() -> own.measure(name, result -> 1)).isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> plain.axioms(shareAxiom("prop", (instance, player) -> 1)))
                .hasMessageContaining("is taken");
        for (Number share : new Number[] {-1, Double.NaN, Double.POSITIVE_INFINITY, null}) {
            assertThatThrownBy(() -> plain.axioms(shareAxiom("odd", (instance, player) -> share))
                            .run())
                    .hasMessageContaining("\"odd\" owes " + share + " to \"p1\"");
        }
        assertThatThrownBy(() -> ratioPlot(plain.run(), half)).hasMessageContaining("not checked in this experiment");
    }

    @Test
    void aFolderRecordsItsColumnsAndResumesWithThem(@TempDir Path folder) throws IOException {
        Table whole = own.run(folder).table().removeColumns("seconds");
        assertThat(Run.parse(Files.readString(folder.resolve("experiment.json")))
                        .get("columns")
                        .toString())
                .endsWith("\"seconds\",\"pf1\",\"half\",\"loss\"]");
        String rows = Files.readString(folder.resolve("results.csv"));
        assertThat(rows).contains(",-1\n");
        Files.writeString(folder.resolve("results.csv"), rows.substring(0, rows.length() / 2));
        assertThatThrownBy(() -> plain.run(folder)).hasMessageContaining("other axioms or measures");
        assertThat(own.run(folder).table().removeColumns("seconds").printAll()).isEqualTo(whole.printAll());
    }

    @Test
    void aStoredFolderOfFormatTwoResumes(@TempDir Path folder) throws IOException {
        for (String name : List.of("experiment.json", "results.csv")) {
            Files.copy(Run.RESOURCES.resolve("format-2").resolve(name), folder.resolve(name));
        }
        assertThat(own.run(folder).table().removeColumns("seconds").printAll())
                .isEqualTo(own.run().table().removeColumns("seconds", "pf1").printAll());
    }

    @Test
    void infiniteRatiosAreAnnouncedAndCanBeLeftOut() {
        Runs runs = experiment(uniform(3, 2, 2), uniform(2, 6, 2))
                .runs(5)
                .mechanisms(mnw())
                .run();
        ByteArrayOutputStream notes = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setErr(new PrintStream(notes, true, StandardCharsets.UTF_8));
        try {
            runs.table();
        } finally {
            System.setErr(err);
        }
        assertThat(notes.toString(StandardCharsets.UTF_8)).contains("5 in rrs", "finite(table)");
        Table blank = runs.table().summarize("rrs", mean).by("mechanism");
        assertThat(Display.reportOn(blank, Report.Detail.BRIEF).orElseThrow().toString())
                .contains("infinite");
        assertThat(finite(runs.table())
                        .summarize("rrs", mean)
                        .by("mechanism")
                        .doubleColumn(1)
                        .get(0))
                .isBetween(1.0, 3.0);
    }
}
