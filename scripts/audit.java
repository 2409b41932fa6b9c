///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Judge an outcome chosen elsewhere.

package scripts;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Verdict;
import fairdecide.cli.CommonOptions;
import fairdecide.cli.CsvOption;
import fairdecide.cli.InputOptions;
import fairdecide.cli.MechanismOptions;
import fairdecide.cli.Script;
import fairdecide.io.ResultJson;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.RuleCheck;
import fairdecide.model.Outcome;
import fairdecide.report.DecisionReports;
import fairdecide.report.Report;
import fairdecide.search.Budget;
import fairdecide.search.ParetoSearch;
import fairdecide.search.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        description = "Judge an outcome chosen elsewhere.",
        footer =
                "  audit scores.csv --outcome chosen.csv --require rrs,po --improve%n  audit election.pb --outcome published -m equal-shares")
public final class audit extends Script {
    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    String file = "";

    @Option(
            names = "--outcome",
            paramLabel = "FILE",
            required = true,
            description = "A table issue,alternative, the JSON of decide, or published for what an election decided.")
    String outcomeFile = "";

    @Option(
            names = "--require",
            paramLabel = "AXIOM[:RATIO],...",
            description = "End with status 1 if one of these fails, and 3 if one is undecided.")
    List<String> required = new ArrayList<>();

    @Option(
            names = {"-m", "--mechanism"},
            paramLabel = "NAME",
            completionCandidates = MechanismOptions.Known.class,
            description =
                    "Also check that this rule could have given the outcome, and end with status 1 if not: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String rule;

    @Option(names = "--order", paramLabel = "PLAYER,...", description = "For round robin, who went first.")
    @Nullable
    String order;

    @Option(
            names = "--improve",
            description = "Also make Pareto improvements until none is left; --csv then writes the result.")
    boolean improve;

    @Mixin
    CsvOption csv = new CsvOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    public static void main(String... args) {
        new audit().launch(args);
    }

    @Override
    public Integer call() {
        common.output.check(List.of(file, outcomeFile), csv);
        List<Requirement> requirements = required.stream()
                .flatMap(list -> Requirement.parse(list).stream())
                .toList();
        if (rule == null && order != null) {
            return refuse("--order is for the round robins. Add -m round-robin, or leave it out.");
        }
        Optional<Mechanism> claimed =
                Optional.ofNullable(rule).map(name -> MechanismOptions.mechanism(name, order, false));
        Outcome outcome = InputOptions.loadOutcome(common.input.load(file, terminal()), outcomeFile, terminal());
        Budget budget = budget(common.timeLimit);
        Optional<RuleCheck> check = claimed.map(mechanism -> RuleCheck.of(outcome, mechanism, budget));
        // What is required gets the whole time limit.
        Audit audit = Audit.of(
                outcome,
                budget,
                requirements.stream()
                        .map(Requirement::axiom)
                        .distinct()
                        .map(axiom -> axiom.check(outcome, budget))
                        .toList());
        Optional<Solution> improved =
                improve && outcome.isFeasible() ? Optional.of(ParetoSearch.improve(outcome, budget)) : Optional.empty();
        common.output.emit(
                terminal(),
                () -> {
                    Map<String, Object> json = ResultJson.of(audit);
                    check.ifPresent(checked -> json.putAll(ResultJson.of(checked)));
                    improved.ifPresent(better -> json.put("improved", json(better, budget)));
                    return json;
                },
                detail -> {
                    Report report = check.map(checked -> DecisionReports.of(checked, audit, detail))
                            .orElseGet(() -> DecisionReports.of(audit, detail));
                    improved.ifPresent(better -> DecisionReports.addImprovement(report, outcome, better));
                    if (!requirements.isEmpty()) {
                        DecisionReports.addRequirements(report, audit, requirements);
                    }
                    return report;
                });
        csv.write(improved.map(Solution::outcome).orElse(outcome), terminal());
        List<Verdict.Status> verdicts = Stream.concat(
                        requirements.stream().map(requirement -> requirement.judge(audit.verdict(requirement.axiom()))),
                        check.map(RuleCheck::status).stream())
                .toList();
        return verdicts.contains(Verdict.Status.FAILS) || !outcome.isFeasible()
                ? NOT_MET
                : verdicts.contains(Verdict.Status.UNKNOWN) ? UNDECIDED : DONE;
    }

    private static Map<String, Object> json(Solution improved, Budget budget) {
        return ResultJson.of(Audit.of(improved.outcome(), budget.atMost(1), improved.optimal()));
    }
}
