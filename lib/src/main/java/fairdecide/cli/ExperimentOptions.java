package fairdecide.cli;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.experiment.Examples;
import fairdecide.experiment.Experiment;
import fairdecide.experiment.Generator;
import fairdecide.experiment.Summary;
import fairdecide.io.SafeFiles;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.InputException;
import fairdecide.report.RatioPlots;
import fairdecide.report.Report;
import fairdecide.report.ResearchReports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of an experiment, and running it into a folder. */
public final class ExperimentOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "Instance files to run on, instead of a generator.")
    @Nullable
    String folder;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Where results.csv and report.html go. The same command resumes there.")
    String out = "";

    @Mixin
    GeneratorOptions generators = new GeneratorOptions();

    @Option(names = "--runs", paramLabel = "N", description = "Instances of each size (default: 100).")
    @Nullable
    Integer runs;

    @Option(
            names = {"-m", "--mechanisms"},
            paramLabel = "NAME",
            split = ",",
            completionCandidates = MechanismOptions.Known.class,
            description =
                    "Of ${COMPLETION-CANDIDATES} (default: the first four, or for budgets equal-shares, mnw, harmonic and utilitarian).")
    List<String> mechanisms = new ArrayList<>();

    @Mixin
    PlotOption plot = new PlotOption();

    @Option(
            names = "--plot-axiom",
            paramLabel = "AXIOM",
            description =
                    "The axiom whose ratios --plot shows (default: rrs; prop where nobody is owed an RRS; pf1 for budgets).")
    @Nullable
    String plotted;

    @Mixin
    TimeLimit timeLimit = new TimeLimit();

    @Mixin
    InputOptions input = new InputOptions();

    public Experiment experiment(Consumer<String> notes) {
        if (folder != null && (generators.kinds != null || runs != null)) {
            throw new InputException(
                    "A folder's files are run once each. Leave out --generator and --runs, or the folder.");
        }
        if (folder == null && !input.constraints.isEmpty()) {
            throw new InputException(
                    "Weights and constraints are for a folder's files. For random budgets, give --generator budget.");
        }
        if (folder != null && OutputOptions.isSamePath(folder, out)) {
            throw new InputException("The results would be taken for instances. Give --out a folder of its own.");
        }
        Experiment experiment = folder == null
                ? Experiment.of(generators.generators())
                        .runs(runs == null ? 100 : runs)
                        .seed(generators.seed)
                : Experiment.overFolder(SafeFiles.path(folder), input.options(), notes);
        List<Mechanism> chosen = mechanisms.stream().map(Mechanisms::named).toList();
        for (Mechanism mechanism : chosen) {
            if (folder == null
                    && generators.generators().stream()
                            .map(Generator::name)
                            .distinct()
                            .noneMatch(kind -> mechanism.appliesTo(
                                    Generator.of(kind, 2, 2, 2).generate(0)))) {
                throw new InputException(mechanism.name()
                        + (mechanism.appliesTo(Generator.of("budget", 2, 2, 2).generate(0))
                                ? " is for budgets. Use --generator budget"
                                : mechanism.appliesTo(Examples.named("example-1"))
                                        ? " cannot keep to a budget. Use another generator"
                                        : " divides private goods. Use --generator points")
                        + ", or leave it out.");
            }
        }
        return (chosen.isEmpty() ? experiment : experiment.mechanisms(chosen.toArray(Mechanism[]::new)))
                .timeLimit(timeLimit.seconds);
    }

    /** Streams the rows, writes the report and prints the summary. */
    public void run(Experiment experiment, Experiment.Runner runner, Terminal terminal) {
        Path directory = SafeFiles.path(out);
        checkPlot(directory);
        Experiment.Runner announced = (first, sink) -> {
            if (first > 0) {
                terminal.note("Resuming: " + first + " of " + experiment.jobs() + " instances are done.");
            }
            runner.run(first, sink);
        };
        Summary summary;
        if (terminal.isInteractive()) {
            try (ProgressBar bar = new ProgressBarBuilder()
                    .setTaskName("Instances")
                    .setInitialMax(experiment.jobs())
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .build()) {
                summary = experiment.runInto(directory, announced, bar::stepTo);
            }
        } else {
            summary = experiment.runInto(directory, announced, done -> {});
        }
        SafeFiles.write(
                directory.resolve("report.html"),
                ResearchReports.of(summary, Report.Detail.PAGE).page());
        terminal.print(ResearchReports.of(summary, Report.Detail.BRIEF).toString());
        terminal.note("Wrote " + directory.resolve("results.csv") + " and " + directory.resolve("report.html") + ".");
        plot.save(() -> new RatioPlots(summary, plottedAxiom(summary)).boxes(), terminal);
    }

    private void checkPlot(Path directory) {
        plot.check();
        if (plotted != null && (plot.file == null || !Axioms.named(plotted).hasRatio())) {
            throw new InputException(
                    "--plot-axiom goes with --plot FILE, and takes an axiom that has ratios, such as rrs.");
        }
        if (plot.file == null) {
            return;
        }
        Path file = SafeFiles.path(plot.file);
        for (String own : List.of("results.csv", "report.html", "experiment.json", "")) {
            if (OutputOptions.isSamePath(plot.file, directory.resolve(own).toString())) {
                throw new InputException(file + ": the experiment writes this itself. Give --plot another name.");
            }
        }
        // The results' folder may not be there yet.
        if (!OutputOptions.isSamePath(file.resolveSibling(".").toString(), out)) {
            SafeFiles.checkTarget(file, List.of());
        }
    }

    private Axiom plottedAxiom(Summary summary) {
        if (plotted != null) {
            return Axioms.named(plotted);
        }
        if (folder == null && generators.generators().stream().allMatch(Generator::hasBudget)) {
            return Axioms.PF1;
        }
        return summary.mechanisms().stream()
                        .anyMatch(mechanism ->
                                summary.of(mechanism).of(Axioms.RRS).finite() > 0)
                ? Axioms.RRS
                : Axioms.PROP;
    }
}
