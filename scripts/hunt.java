///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Search for worst cases and counterexamples.

package scripts;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.cli.MechanismOptions;
import fairdecide.cli.OutputOptions;
import fairdecide.cli.Script;
import fairdecide.cli.TimeLimit;
import fairdecide.experiment.Examples;
import fairdecide.experiment.Hunt;
import fairdecide.io.InstanceWriter;
import fairdecide.io.Json;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.report.ResearchReports;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "hunt",
        description = "Search for worst cases and counterexamples.",
        footer =
                "  hunt --mechanism mnw --axiom rrs --goods-only --players 2 --issues 4%n  hunt --require rrs,prop1,po --players 3 --issues 5")
public final class hunt extends Script {
    @Option(
            names = {"-m", "--mechanism"},
            paramLabel = "NAME",
            completionCandidates = MechanismOptions.Known.class,
            description = "${COMPLETION-CANDIDATES}.")
    @Nullable
    String mechanism;

    @Option(names = "--axiom", paramLabel = "AXIOM", description = "The axiom by which the mechanism should do worst.")
    @Nullable
    String axiom;

    @Option(
            names = "--require",
            paramLabel = "AXIOM[:RATIO],...",
            description = "Instead, look for an instance on which no outcome meets these.")
    @Nullable
    String required;

    @Option(names = "--players", paramLabel = "N", description = "Default: 3.")
    int players = 3;

    @Option(names = "--issues", paramLabel = "M", description = "The most issues or goods (default: 5).")
    int issues = 5;

    @Option(names = "--alternatives", paramLabel = "K", description = "Default: 2.")
    @Nullable
    Integer alternatives;

    @Option(names = "--goods-only", description = "Search among private goods.")
    boolean goods;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 0.")
    long seed;

    @Option(names = "--evaluations", paramLabel = "N", description = "The most instances to try (default: 50000).")
    long evaluations = 50_000;

    @Mixin
    TimeLimit timeLimit = new TimeLimit();

    @Mixin
    OutputOptions output = new OutputOptions();

    public static void main(String... args) {
        new hunt().launch(args);
    }

    @Override
    public Integer call() {
        output.check(List.of());
        if (goods && alternatives != null) {
            return refuse("The alternatives of a good are the players. Leave out --alternatives or --goods-only.");
        }
        Hunt sized = goods || (alternatives == null && needsGoods())
                ? target().onGoods(players, issues)
                : target().onDecisions(players, issues, alternatives == null ? 2 : alternatives);
        Hunt.Catch caught = sized.seed(seed).evaluations(evaluations).run(budget(timeLimit));
        output.emit(
                terminal(),
                () -> Json.object(
                        "found",
                        caught.found(),
                        "ratio",
                        caught.ratio().<Object>map(Ratio::toString).orElse(Json.NULL),
                        "instance",
                        InstanceWriter.json(caught.instance()),
                        "outcome",
                        caught.outcome().<Object>map(Outcome::decisions).orElse(Json.NULL),
                        "evaluations",
                        caught.evaluations()),
                detail -> ResearchReports.of(caught));
        return DONE;
    }

    /** Some mechanisms and axioms make sense for goods alone, which then goes without saying. */
    private boolean needsGoods() {
        Instance decision = Examples.named("example-1");
        return (mechanism != null && !Mechanisms.named(mechanism).appliesTo(decision))
                || Stream.of(axiom, required)
                        .filter(Objects::nonNull)
                        .flatMap(list -> Requirement.parse(list).stream())
                        .anyMatch(requirement -> !requirement.axiom().appliesTo(decision));
    }

    private Hunt target() {
        if (required != null && mechanism == null && axiom == null) {
            return Hunt.forImpossibility(Requirement.parse(required));
        }
        if (required != null || mechanism == null || axiom == null) {
            throw new InputException("Give either --mechanism with --axiom, or --require.");
        }
        return Hunt.forWorstCase(Mechanisms.named(mechanism), Axioms.named(axiom));
    }
}
