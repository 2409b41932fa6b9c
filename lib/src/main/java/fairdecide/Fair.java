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
import fairdecide.experiment.Robustness;
import fairdecide.experiment.Runs;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.experiment.results.Infinities;
import fairdecide.io.Format;
import fairdecide.io.Inspection;
import fairdecide.io.InstanceTables;
import fairdecide.io.InstanceWriter;
import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.io.Version;
import fairdecide.io.notebook.Kernel;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.RuleCheck;
import fairdecide.mechanisms.Why;
import fairdecide.model.Goods;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Outcome;
import fairdecide.report.Display;
import fairdecide.report.OutcomePlots;
import fairdecide.report.Plot;
import fairdecide.report.RatioPlots;
import fairdecide.report.Scorecard;
import fairdecide.report.TablePlots;
import fairdecide.search.Budget;
import fairdecide.search.ParetoSearch;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * The one import that a notebook needs: {@code import static fairdecide.Fair.*;}
 *
 * <p>These methods, and the types that they take and return, are the library's public promise.
 */
public final class Fair {
    /** Proportionality: each gets an equal part of what deciding everything alone would bring. */
    public static final Axiom PROP = Axioms.PROP;
    /** Proportionality up to one issue: each would have that part if one more issue went her way. */
    public static final Axiom PROP1 = Axioms.PROP1;
    /** Round robin share: each gets what taking turns would guarantee, even when choosing last. */
    public static final Axiom RRS = Axioms.RRS;
    /** Pessimistic proportional share: each gets as much as an equal number of her least valued issues gives. */
    public static final Axiom PPS = Axioms.PPS;
    /** Maximin share: each gets as much as from cutting the issues into lots and picking last. */
    public static final Axiom MMS = Axioms.MMS;
    /** Pareto optimality: no outcome is as good for everyone and better for someone. */
    public static final Axiom PO = Axioms.PO;
    /** Envy-freeness, for goods: nobody prefers another's bundle. */
    public static final Axiom EF = Axioms.EF;
    /** Envy-freeness up to one good: nobody prefers another's bundle once its best good is removed. */
    public static final Axiom EF1 = Axioms.EF1;

    /** Proportional fairness up to one issue: no group could do better with its share of the say. */
    public static final Axiom PF1 = Axioms.PF1;

    private Fair() {}

    /** Reads a file, a Polis folder or {@code example:NAME}, and prints a note on how it was read. */
    public static Instance load(String file) {
        return load(file, options());
    }

    /** Reads a file, a Polis folder or an example with {@link #options}. */
    public static Instance load(String file, ReadOptions options) {
        return Inputs.noted(file, Inputs.load(file, options), Kernel::note);
    }

    /** Reads a file or a Polis folder, and prints a note on how it was read. */
    public static Instance load(Path file) {
        return load(file, options());
    }

    /** Reads a file or a Polis folder with {@link #options}. */
    public static Instance load(Path file, ReadOptions options) {
        return Inputs.noted(file.toString(), Loader.load(file, options), Kernel::note);
    }

    /** Reads a table in any of the table formats. */
    public static Instance load(Table table) {
        return load(table, options());
    }

    /** Reads a table with {@link #options}. */
    public static Instance load(Table table, ReadOptions options) {
        return Inputs.noted("table", InstanceTables.load(table, options), Kernel::note);
    }

    /** How a file is read: each column's role and why, and the rows left out. Give it to {@link #show}. */
    public static Inspection inspect(String file) {
        return inspect(file, options());
    }

    /** How a file is read with {@link #options}. */
    public static Inspection inspect(String file, ReadOptions options) {
        return Inputs.inspect(file, options);
    }

    /** How a table is read with {@link #options}. */
    public static Inspection inspect(Table table, ReadOptions options) {
        return InstanceTables.inspect(table, options);
    }

    /** The start of reading options, as in {@code options().scores("yes=1,no=0")}. */
    public static ReadOptions options() {
        return ReadOptions.defaults();
    }

    /** A built-in instance, such as {@code offsite} or {@code theorem-8:n=20}. */
    public static Instance example(String name) {
        return Examples.named(name);
    }

    /** Builds an instance in code: name the {@code players}, add each {@code alternative}, then {@code build}. */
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

    /** An outcome, result, comparison or what-if by issue; an audit or a sweep by player; or an experiment's runs. */
    public static Table table(Object thing) {
        return thing instanceof Instance instance ? table(instance) : Display.table(thing, null);
    }

    /** An outcome, a result or the like with a row for each of its {@code "decisions"}, {@code "players"}, {@code "groups"} or {@code "constraints"}; a sweep also has {@code "flips"}. */
    public static Table table(Object thing, String rows) {
        return thing instanceof Instance instance ? table(instance, rows) : Display.table(thing, rows);
    }

    /** A copy of a table in which infinite values are missing, so that a mean passes over them and is not blank. */
    public static Table finite(Table table) {
        return Infinities.without(table);
    }

    /** Writes JSON, a workbook or CSV, going by the file's name. */
    public static void save(Instance instance, String file) {
        save(instance, SafeFiles.path(file));
    }

    /** Writes JSON, a workbook or CSV, going by the file's name. */
    public static void save(Instance instance, Path file) {
        InstanceWriter.of(instance, InstanceWriter.formatFor(instance, file.toString()))
                .save(file);
    }

    /** Maximum Nash welfare. */
    public static Mechanism mnw() {
        return mechanism("mnw");
    }

    /** Maximum harmonic welfare, for crowds. On votes it is Proportional Approval Voting. */
    public static Mechanism harmonic() {
        return mechanism("harmonic");
    }

    /** Lifts the worst off as far as it can, measured against each player's round robin share. */
    public static Mechanism leximin() {
        return mechanism("leximin");
    }

    /** The named players go first, and the others follow in input order. */
    public static Mechanism roundRobin(String... order) {
        return Mechanisms.named("round-robin", List.of(order), false);
    }

    /** The largest total on each issue. On votes it is majority rule. */
    public static Mechanism utilitarian() {
        return mechanism("utilitarian");
    }

    /** The Method of Equal Shares, for projects to fund or skip under a budget. */
    public static Mechanism equalShares() {
        return mechanism("equal-shares");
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

    /**
     * An axiom of your own, under which each player is owed a number, as in
     * {@code shareAxiom("half", (instance, player) -> instance.shares().prop(player).divide(2))}.
     */
    public static Axiom shareAxiom(String name, BiFunction<Instance, Integer, ? extends Number> share) {
        return Axioms.share(name, share);
    }

    /** A verdict on each built-in axiom that applies. */
    public static Scorecard audit(Result result) {
        return new Scorecard(result.audit(Budget.standard()));
    }

    /** A verdict on each built-in axiom that applies. */
    public static Scorecard audit(Outcome outcome) {
        return new Scorecard(Audit.of(outcome, Budget.standard()));
    }

    /** An audit that also covers axioms of your own. */
    public static Scorecard audit(Result result, Axiom... own) {
        return new Scorecard(audit(result).with(own));
    }

    /** An audit that also covers axioms of your own. */
    public static Scorecard audit(Outcome outcome, Axiom... own) {
        return new Scorecard(audit(outcome).with(own));
    }

    /** Why an alternative was or was not chosen, as in {@code why(result, "City=Lisbon")}. A project may be named alone. */
    public static Why why(Result result, String question) {
        return Why.of(result, question, Budget.standard());
    }

    /** Why an alternative of an issue was or was not chosen. */
    public static Why why(Result result, String issue, String alternative) {
        return why(result, issue + "=" + alternative);
    }

    /** The reason for every decision, the closest call first. */
    public static Why.Calls why(Result result) {
        return Why.ofEach(result, Budget.standard());
    }

    /** Whether a rule could have given an outcome that was chosen elsewhere, ties included. */
    public static RuleCheck checkRule(Outcome outcome, Mechanism rule) {
        return RuleCheck.of(outcome, rule, Budget.standard());
    }

    /** Pareto improvements until none is left, or for the standard time limit. */
    public static Outcome improve(Outcome outcome) {
        return ParetoSearch.improve(outcome, Budget.standard()).outcome();
    }

    /** The given mechanisms side by side, or all that apply if none is given, after any published outcome. */
    public static Comparison compare(Instance instance, Mechanism... mechanisms) {
        return Comparison.ofUsual(instance, List.of(mechanisms), Budget.standard());
    }

    /** An outcome that meets requirements such as {@code "rrs:2/3,prop1,po"}, or proof that none does. */
    public static Finder.Answer find(Instance instance, String requirements) {
        return Finder.find(instance, Requirement.parse(requirements), Budget.standard());
    }

    /** An outcome that meets all the axioms, which may be your own, or proof that none does. */
    public static Finder.Answer find(Instance instance, Axiom... axioms) {
        return Finder.find(instance, Stream.of(axioms).map(Requirement::new).toList(), Budget.standard());
    }

    /** The randomised maximum Nash welfare outcome: a chance for each alternative. */
    public static Lottery lottery(Instance instance) {
        return Lottery.of(instance, Budget.standard());
    }

    /** The start of edits, pins, bans or a sweep, as in {@code whatIf(instance).pin("City", "Oslo").decide(mnw())}. */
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

    /** Elections in which three districts approve projects, under a budget of a third of all costs. */
    public static Generator budgets(int voters, int projects) {
        return Generator.of("budget", voters, projects, 2);
    }

    /** Mechanisms on many instances, as in {@code experiment(blocs(6, 24, 3)).runs(200).run()}. */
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

    /** A search for an instance on which no outcome meets all the axioms, which may be your own. */
    public static Hunt hunt(Axiom... axioms) {
        return Hunt.forImpossibility(Stream.of(axioms).map(Requirement::new).toList());
    }

    /** A search for the instance on which a measure of the mechanism's result is lowest. Negate it for the highest. */
    public static Hunt hunt(Mechanism mechanism, String name, Function<Result, ? extends @Nullable Number> measure) {
        return Hunt.forLowest(mechanism, name, measure);
    }

    /** The paper's claims, recomputed on small samples. */
    public static Paper paper() {
        return Paper.check(true, 0);
    }

    /** A box plot of the ratios of each mechanism. */
    public static Plot ratioPlot(Runs runs, Axiom axiom) {
        return new RatioPlots(runs.summary(), axiom).boxes();
    }

    /** A histogram of the ratios of each mechanism. */
    public static Plot ratioHistogram(Runs runs, Axiom axiom) {
        return new RatioPlots(runs.summary(), axiom).histogram();
    }

    /** For each mechanism, the share of runs at or below each ratio. */
    public static Plot ratioEcdf(Runs runs, Axiom axiom) {
        return new RatioPlots(runs.summary(), axiom).ecdf();
    }

    /** The ratios against the number of {@code "players"} or of {@code "issues"}. */
    public static Plot ratioAgainst(Runs runs, Axiom axiom, String size) {
        return new RatioPlots(runs.summary(), axiom).against(size);
    }

    /** A box plot, by mechanism, of a measure or an axiom with this name. */
    public static Plot ratioPlot(Runs runs, String column) {
        return RatioPlots.of(runs, column).boxes();
    }

    /** Histograms of a measure or an axiom with this name. */
    public static Plot ratioHistogram(Runs runs, String column) {
        return RatioPlots.of(runs, column).histogram();
    }

    /** The cumulative distributions of a measure or an axiom with this name. */
    public static Plot ratioEcdf(Runs runs, String column) {
        return RatioPlots.of(runs, column).ecdf();
    }

    /** A measure or an axiom with this name against the number of {@code "players"} or of {@code "issues"}. */
    public static Plot ratioAgainst(Runs runs, String column, String size) {
        return RatioPlots.of(runs, column).against(size);
    }

    /** The share of runs that satisfy each axiom. */
    public static Plot satisfactionPlot(Runs runs) {
        return RatioPlots.satisfaction(runs.summary());
    }

    /** How many players get how much of their best, beside majority rule. */
    public static Plot satisfactionPlot(Result result) {
        return OutcomePlots.satisfaction(result);
    }

    /** Each group's size and mean satisfaction, beside majority rule. */
    public static Plot groupsPlot(Result result) {
        return OutcomePlots.groups(result);
    }

    /** Each player's utility as a percentage of her best, against her shares. */
    public static Plot sharesPlot(Result result) {
        return OutcomePlots.shares(result.outcome(), result.mechanism());
    }

    /** Each player's utility under each mechanism as a percentage of her best, against her shares. */
    public static Plot sharesPlot(Comparison comparison) {
        return OutcomePlots.shares(comparison);
    }

    /** For two players: the Pareto frontier, with each mechanism's point. */
    public static Plot frontierPlot(Comparison comparison) {
        return OutcomePlots.frontier(comparison);
    }

    /** Each player's utility over a sweep's range, above a strip for each decision that flips. */
    public static Plot sweepPlot(SweepResult sweep) {
        return OutcomePlots.sweep(sweep);
    }

    /** How often each decision survives noise, as in {@code robustnessPlot(whatIf(instance).noise(10).decide(mnw()))}. */
    public static Plot robustnessPlot(Robustness robustness) {
        return OutcomePlots.robustness(robustness);
    }

    /** Lines, points, bars or boxes from any table, as in {@code plot(table).by("player").lines("value", "utility")}. */
    public static TablePlots plot(Table table) {
        return new TablePlots(table);
    }

    /**
     * Shows a table, an instance, a result, a plot or a Tablesaw figure. In a notebook that is HTML, or a picture for a
     * plot. Elsewhere it is text, and a plot is saved as a temporary page.
     */
    public static void show(Object thing) {
        Display.show(thing);
    }

    /** Writes anything that {@link #show} takes as one page that works offline, in full and with its plots. */
    public static void savePage(Object thing, String file) {
        Display.savePage(thing, file);
    }

    /** Writes anything that {@link #show} takes as one page that works offline, in full and with its plots. */
    public static void savePage(Object thing, Path file) {
        savePage(thing, file.toString());
    }

    /** The version of this library, such as {@code 0.1.0}. */
    public static String version() {
        return Version.NUMBER;
    }
}
