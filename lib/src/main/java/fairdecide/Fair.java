package fairdecide;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Examples;
import fairdecide.experiment.Experiment;
import fairdecide.experiment.Family;
import fairdecide.experiment.Generator;
import fairdecide.experiment.Hunt;
import fairdecide.experiment.Inputs;
import fairdecide.experiment.Paper;
import fairdecide.experiment.Runs;
import fairdecide.experiment.WhatIf;
import fairdecide.io.Format;
import fairdecide.io.InstanceTables;
import fairdecide.io.InstanceWriter;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Goods;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Outcome;
import fairdecide.report.Display;
import fairdecide.report.OutcomePlots;
import fairdecide.report.Plot;
import fairdecide.report.RatioPlots;
import fairdecide.report.Report;
import fairdecide.report.Scorecard;
import fairdecide.search.Budget;
import fairdecide.search.ParetoSearch;
import java.util.List;
import tech.tablesaw.api.Table;

/**
 * The one import that a notebook needs: {@code import static fairdecide.Fair.*;}
 *
 * <p>These methods, and the types that they take and return, are the library's public promise.
 */
public final class Fair {
    public static final Axiom PROP = Axioms.PROP;
    public static final Axiom PROP1 = Axioms.PROP1;
    public static final Axiom RRS = Axioms.RRS;
    public static final Axiom PPS = Axioms.PPS;
    public static final Axiom MMS = Axioms.MMS;
    public static final Axiom PO = Axioms.PO;
    public static final Axiom EF = Axioms.EF;
    public static final Axiom EF1 = Axioms.EF1;

    private Fair() {}

    /** Reads a file, a Polis folder or {@code example:NAME}. Notes on how it was read go to standard error. */
    public static Instance load(String file) {
        return load(file, options());
    }

    public static Instance load(String file, ReadOptions options) {
        return Inputs.noted(file, Inputs.load(file, options), System.err::println);
    }

    /** Reads a table in any of the table formats. */
    public static Instance load(Table table) {
        return load(table, options());
    }

    public static Instance load(Table table, ReadOptions options) {
        return Inputs.noted("table", InstanceTables.load(table, options), System.err::println);
    }

    /** The start of reading options, as in {@code options().scores("yes=1,no=0")}. */
    public static ReadOptions options() {
        return ReadOptions.defaults();
    }

    /** A built-in instance, such as {@code offsite} or {@code theorem-8:n=20}. */
    public static Instance example(String name) {
        return Examples.named(name);
    }

    public static InstanceBuilder builder() {
        return Instance.builder();
    }

    /** Private goods, from a row of values per player. */
    public static Instance goods(int[][] values) {
        return Goods.of(values);
    }

    /** The instance with a row per utility. */
    public static Table table(Instance instance) {
        return table(instance, "long");
    }

    /** The instance in a table format: {@code long}, {@code sheet}, {@code survey}, {@code choices} or {@code goods}. */
    public static Table table(Instance instance, String format) {
        return InstanceTables.table(instance, Format.named(format));
    }

    /** Writes JSON, a workbook or CSV, going by the file's name. */
    public static void save(Instance instance, String file) {
        InstanceWriter.of(instance, InstanceWriter.formatFor(instance, file)).save(SafeFiles.path(file));
    }

    /** Maximum Nash welfare. */
    public static Mechanism mnw() {
        return mechanism("mnw");
    }

    public static Mechanism leximin() {
        return mechanism("leximin");
    }

    /** The named players go first, and the others follow in input order. */
    public static Mechanism roundRobin(String... order) {
        return Mechanisms.named("round-robin", List.of(order), false);
    }

    public static Mechanism utilitarian() {
        return mechanism("utilitarian");
    }

    /** Any built-in mechanism by its name in commands, such as {@code pps-po}. */
    public static Mechanism mechanism(String name) {
        return Mechanisms.named(name);
    }

    /** A rule of your own under a name, for tables and plots. */
    public static Mechanism named(String name, Mechanism rule) {
        return Mechanisms.custom(name, rule);
    }

    /** A time limit for each search, as in {@code mnw().decide(instance, seconds(5))}. */
    public static Budget seconds(double limit) {
        return Budget.ofSeconds(limit);
    }

    public static Scorecard audit(Result result) {
        return new Scorecard(result.audit(Budget.standard()));
    }

    public static Scorecard audit(Outcome outcome) {
        return new Scorecard(Audit.of(outcome, Budget.standard()));
    }

    /** Pareto improvements until none is left, or for the standard time limit. */
    public static Outcome improve(Outcome outcome) {
        return ParetoSearch.improve(outcome, Budget.standard()).outcome();
    }

    /** The given mechanisms side by side, or all that apply if none is given. */
    public static Comparison compare(Instance instance, Mechanism... mechanisms) {
        return Comparison.of(
                instance,
                mechanisms.length == 0 ? Mechanisms.applyingTo(instance) : List.of(mechanisms),
                Budget.standard());
    }

    /** An outcome that meets requirements such as {@code "rrs:2/3,prop1,po"}, or proof that none does. */
    public static Finder.Answer find(Instance instance, String requirements) {
        return Finder.find(instance, Requirement.parse(requirements), Budget.standard());
    }

    public static Lottery lottery(Instance instance) {
        return Lottery.of(instance, Budget.standard());
    }

    public static WhatIf whatIf(Instance instance) {
        return WhatIf.on(instance);
    }

    /** Whole utilities from 0 to 10. */
    public static Generator uniform(int players, int issues, int alternatives) {
        return Generator.of("uniform", players, issues, alternatives);
    }

    /** Utilities of 0 or 1. */
    public static Generator approval(int players, int issues, int alternatives) {
        return Generator.of("approval", players, issues, alternatives);
    }

    /** Votes from a majority and two minorities. */
    public static Generator blocs(int players, int issues, int alternatives) {
        return Generator.of("blocs", players, issues, alternatives);
    }

    /** Utility that falls with distance in the plane. */
    public static Generator euclidean(int players, int issues, int alternatives) {
        return Generator.of("euclidean", players, issues, alternatives);
    }

    /** Borda scores of Mallows rankings. */
    public static Generator mallows(int players, int issues, int alternatives) {
        return Generator.of("mallows", players, issues, alternatives);
    }

    /** Goods, over which each player spreads 1000 points. */
    public static Generator points(int players, int goods) {
        return Generator.of("points", players, goods, 1);
    }

    public static Experiment experiment(Family... families) {
        return Experiment.of(List.of(families));
    }

    /** A search for the instance on which a mechanism does worst by an axiom. */
    public static Hunt hunt(Mechanism mechanism, Axiom axiom) {
        return Hunt.forWorstCase(mechanism, axiom);
    }

    /** A search for an instance on which no outcome meets the requirements. */
    public static Hunt hunt(String requirements) {
        return Hunt.forImpossibility(Requirement.parse(requirements));
    }

    /** The paper's claims, recomputed on small samples. */
    public static Paper paper() {
        return Paper.check(true, 0);
    }

    /** A box plot of the ratios of each mechanism. */
    public static Plot ratioPlot(Runs runs, Axiom axiom) {
        return new RatioPlots(runs.summary(), axiom).boxes();
    }

    public static Plot ratioHistogram(Runs runs, Axiom axiom) {
        return new RatioPlots(runs.summary(), axiom).histogram();
    }

    public static Plot ratioEcdf(Runs runs, Axiom axiom) {
        return new RatioPlots(runs.summary(), axiom).ecdf();
    }

    /** The ratios against the number of {@code "players"} or of {@code "issues"}. */
    public static Plot ratioAgainst(Runs runs, Axiom axiom, String size) {
        return new RatioPlots(runs.summary(), axiom).against(size);
    }

    /** The share of runs that satisfy each axiom. */
    public static Plot satisfactionPlot(Runs runs) {
        return RatioPlots.satisfaction(runs.summary());
    }

    /** Each player's utility against her shares. */
    public static Plot sharesPlot(Result result) {
        return OutcomePlots.shares(result.outcome(), result.mechanism());
    }

    public static Plot sharesPlot(Comparison comparison) {
        return OutcomePlots.shares(comparison);
    }

    /** For two players: the Pareto frontier, with each mechanism's point. */
    public static Plot frontierPlot(Comparison comparison) {
        return OutcomePlots.frontier(comparison);
    }

    /** Shows a table, instance, result or plot: as HTML in a notebook, and as text in a terminal. */
    public static void show(Object thing) {
        Display.show(thing);
    }

    /** Writes anything that {@link #show} takes as one page that works offline, in full and with its plots. */
    public static void savePage(Object thing, String file) {
        Display.reportOn(thing, Report.Detail.PAGE)
                .orElseThrow(() -> new InputException(
                        "There is no page for a " + thing.getClass().getSimpleName() + "."))
                .save(file);
    }
}
