///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Recompute the claims of the paper.

package scripts;

import fairdecide.cli.OutputOptions;
import fairdecide.cli.Script;
import fairdecide.experiment.Paper;
import fairdecide.io.Json;
import fairdecide.report.ResearchReports;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "paper", description = "Recompute the claims of the paper.", footer = "  paper --quick")
public final class paper extends Script {
    @Option(names = "--quick", description = "Use smaller samples.")
    boolean quick;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 0.")
    long seed;

    @Mixin
    OutputOptions output = new OutputOptions();

    public static void main(String... args) {
        new paper().launch(args);
    }

    @Override
    public Integer call() {
        output.check(List.of());
        Paper paper = Paper.check(quick, seed);
        output.emit(terminal(), () -> json(paper), detail -> ResearchReports.of(paper));
        return paper.holds() ? DONE : NOT_MET;
    }

    private static Map<String, Object> json(Paper paper) {
        Paper.Simulation simulation = paper.simulation();
        return Json.object(
                "claims",
                        paper.claims().stream()
                                .map(claim -> Json.object(
                                        "id",
                                        claim.id(),
                                        "holds",
                                        claim.holds(),
                                        "claim",
                                        claim.claim(),
                                        "expected",
                                        claim.expected(),
                                        "computed",
                                        claim.computed(),
                                        "note",
                                        claim.note())),
                "table1",
                        paper.table1().stream()
                                .map(row -> Json.object(
                                        "mechanism",
                                        row.mechanism(),
                                        "instances",
                                        row.instances(),
                                        "cells",
                                        row.cells().stream()
                                                .map(cell -> Json.object(
                                                        "axiom",
                                                        cell.axiom(),
                                                        "bound",
                                                        cell.bound(),
                                                        "worst",
                                                        cell.worst(),
                                                        "holds",
                                                        cell.holds())))),
                "simulation",
                        Json.object(
                                "instances",
                                simulation.instances(),
                                "failures",
                                simulation.failures(),
                                "fallbacks",
                                simulation.fallbacks(),
                                "mostIterations",
                                simulation.mostIterations()));
    }
}
