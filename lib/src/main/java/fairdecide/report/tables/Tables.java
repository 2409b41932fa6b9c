package fairdecide.report.tables;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.Robustness;
import fairdecide.experiment.Runs;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.experiment.results.Infinities;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.Why;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.mechanisms.majority.Satisfaction;
import fairdecide.model.Constraint;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.rules.LinearSum;
import fairdecide.report.sections.SweepReport;
import fairdecide.report.wording.Labels;
import fairdecide.search.Budget;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Turns results into Tablesaw tables, for {@code Fair.table}. Exact numbers become doubles, so that users can sort and plot them. */
public final class Tables {
    private static final List<String> OF_OUTCOMES = List.of("decisions", "players", "groups", "constraints");
    private static final List<String> OF_SWEEPS = List.of("players", "decisions", "flips");

    private Tables() {}

    /** Without a choice of rows, the first that the thing has. */
    public static Table of(Object thing, @Nullable String rows) {
        if (thing instanceof Runs runs) {
            chosen(rows, List.of("runs"));
            return runs.table();
        }
        if (thing instanceof SweepResult sweep) {
            return switch (chosen(rows, OF_SWEEPS)) {
                case "flips" -> flips(sweep.flips());
                case "decisions" -> byValue(sweep, point -> decisions(point.decisions()));
                default -> byValue(sweep, point -> utilities(point.players(), point.utilities()));
            };
        }
        if (thing instanceof Robustness robustness) {
            chosen(rows, List.of("decisions"));
            return survivals(robustness);
        }
        if (thing instanceof Why.Calls calls) {
            chosen(rows, List.of("decisions"));
            return margins(calls);
        }
        if (thing instanceof Lottery lottery) {
            return chosen(rows, List.of("decisions", "players")).equals("players")
                    ? expectations(lottery)
                    : chances(lottery);
        }
        return Infinities.noted(ofOutcomes(
                thing,
                chosen(
                        rows,
                        thing instanceof Audit
                                ? List.of("players", "decisions", "groups", "constraints")
                                : OF_OUTCOMES)));
    }

    private static String chosen(@Nullable String rows, List<String> kinds) {
        try {
            return kinds.get(rows == null ? 0 : Names.indexOf("table of", rows, kinds));
        } catch (InputException unknown) {
            throw new InputException(
                    "There is no table of \"" + rows + "\" for this. Ask for " + String.join(" or ", kinds) + ".",
                    unknown);
        }
    }

    private static Table ofOutcomes(Object thing, String rows) {
        boolean players = rows.equals("players");
        if (thing instanceof Audit audit) {
            return players ? players(audit) : ofOutcomes(audit.outcome(), rows);
        } else if (thing instanceof Outcome outcome) {
            // No column is about Pareto optimality, so its search is spared.
            return players
                    ? players(Audit.of(outcome, Budget.standard(), List.of(Verdict.unknown(Axioms.PO))))
                    : rows.equals("groups")
                            ? groups(outcome)
                            : rows.equals("constraints") ? constraints(outcome) : decisions(outcome.decisions());
        } else if (thing instanceof Result result) {
            return ofOutcomes(result.outcome(), rows);
        } else if (thing instanceof Decision decision) {
            return ofOutcomes(decision.audit(), rows);
        } else if (thing instanceof Finder.Answer answer) {
            Optional<?> found = players ? answer.audit(Budget.standard()) : answer.outcome();
            return ofOutcomes(
                    found.orElseThrow(() -> new InputException("No outcome was found, so there is no table.")), rows);
        } else if (thing instanceof Comparison comparison) {
            List<Decision> decisions = comparison.decisions();
            List<String> names = Labels.numbered(decisions.stream()
                    .map(decision -> decision.result().mechanism().name())
                    .toList());
            return stacked(
                    IntStream.range(0, names.size()).boxed().toList(),
                    (k, size) -> repeated("mechanism", names.get(k), size),
                    k -> ofOutcomes(decisions.get(k), rows));
        } else if (thing instanceof WhatIf.Change change) {
            return stacked(
                    List.of("before", "after"),
                    (when, size) -> repeated("when", when, size),
                    when -> ofOutcomes(when.equals("before") ? change.before() : change.after(), rows));
        }
        throw new InputException(
                "There is no table for a " + thing.getClass().getSimpleName()
                        + ". There is for an instance, an outcome, a result, an audit, a comparison, a lottery, an experiment's runs, why(result), and a what-if, a sweep or noise after decide(...).");
    }

    private static Table decisions(Map<String, String> decisions) {
        return Table.create(
                "decisions",
                StringColumn.create("issue", decisions.keySet()),
                StringColumn.create("alternative", decisions.values()));
    }

    private static Table players(Audit audit) {
        Instance instance = audit.outcome().instance();
        Table table = utilities(instance.players(), audit.outcome().utilities()).setName("audit");
        if (!instance.weights().areOnes()) {
            table.addColumns(DoubleColumn.create(
                    "weight", instance.weights().given.stream().mapToDouble(BigFraction::doubleValue)));
        }
        List<Verdict> rated = audit.verdicts().stream()
                .filter(verdict -> verdict.standings().size() == instance.playerCount())
                .toList();
        List<Verdict> withShares = rated.stream()
                .filter(verdict -> !verdict.axiom().equals(Axioms.PROP1))
                .toList();
        List<DoubleColumn> columns = Stream.concat(
                        withShares.stream()
                                .map(verdict -> column(
                                        verdict,
                                        "",
                                        standing -> standing.owedAtLeast().doubleValue())),
                        rated.stream()
                                .map(verdict -> column(
                                        verdict,
                                        " ratio",
                                        standing -> standing.ratio().doubleValue())))
                .toList();
        Names.requireDistinct(
                "column of an audit",
                Stream.concat(table.columns().stream(), columns.stream())
                        .map(Column::name)
                        .toList());
        columns.forEach(table::addColumns);
        return table;
    }

    private static DoubleColumn column(Verdict verdict, String suffix, ToDoubleFunction<Standing> value) {
        return DoubleColumn.create(
                verdict.axiom().name() + suffix,
                verdict.standings().stream()
                        .mapToDouble(standing -> standing.isExact() ? value.applyAsDouble(standing) : Double.NaN));
    }

    private static Table groups(Outcome outcome) {
        List<Satisfaction.Group> groups =
                Satisfaction.ignoringConstraints(outcome.instance()).requireGroups(new Majority(outcome));
        return Table.create(
                "groups",
                StringColumn.create("group", groups.stream().map(Satisfaction.Group::name)),
                IntColumn.create("players", groups.stream().mapToInt(Satisfaction.Group::players)),
                DoubleColumn.create("satisfaction", groups.stream().mapToDouble(Satisfaction.Group::satisfaction)),
                DoubleColumn.create("under majority", groups.stream().mapToDouble(Satisfaction.Group::underMajority)));
    }

    private static Table constraints(Outcome outcome) {
        List<LinearSum> sums = outcome.instance().sums();
        BiFunction<String, Function<Constraint, Optional<BigFraction>>, DoubleColumn> bounds =
                (name, bound) -> DoubleColumn.create(
                        name,
                        sums.stream()
                                .mapToDouble(sum -> bound.apply(sum.constraint)
                                        .map(BigFraction::doubleValue)
                                        .orElse(Double.NaN)));
        return Table.create(
                "constraints",
                StringColumn.create("constraint", sums.stream().map(sum -> sum.constraint.name())),
                doubles("sum", sums.stream().map(sum -> sum.under(outcome))),
                bounds.apply("at least", Constraint::atLeast),
                bounds.apply("at most", Constraint::atMost),
                BooleanColumn.create("met", sums.stream().map(sum -> sum.constraint.allows(sum.under(outcome)))),
                BooleanColumn.create("binds", sums.stream().map(sum -> sum.binds(outcome))));
    }

    private static Table utilities(List<String> players, List<BigFraction> utilities) {
        return Table.create("players", StringColumn.create("player", players), doubles("utility", utilities.stream()));
    }

    private static DoubleColumn doubles(String name, Stream<BigFraction> values) {
        return DoubleColumn.create(name, values.mapToDouble(BigFraction::doubleValue));
    }

    private static Column<?> repeated(String name, String value, int size) {
        return StringColumn.create(name, Collections.nCopies(size, value));
    }

    /** A table for each part, one below the other, behind a column that tells them apart. */
    private static <T> Table stacked(List<T> parts, BiFunction<T, Integer, Column<?>> lead, Function<T, Table> rows) {
        return parts.stream()
                .map(part -> {
                    Table table = rows.apply(part);
                    Column<?> first = lead.apply(part, table.rowCount());
                    Names.requireDistinct(
                            "column",
                            Stream.concat(Stream.of(first.name()), table.columnNames().stream())
                                    .toList());
                    return table.insertColumn(0, first);
                })
                .reduce(Tables::appended)
                .orElseThrow();
    }

    /** Weights bring one column and take others away, so an edit can leave two tables with different ones. */
    private static Table appended(Table above, Table below) {
        for (Table lacking : List.of(above, below)) {
            Stream.concat(above.columns().stream(), below.columns().stream()).toList().stream()
                    .filter(column -> !lacking.containsColumn(column.name()))
                    .forEach(column -> lacking.addColumns(column.emptyCopy(lacking.rowCount())));
        }
        return above.append(below.reorderColumns(above.columnNames().toArray(String[]::new)));
    }

    private static Table byValue(SweepResult sweep, Function<SweepResult.Point, Table> rows) {
        return stacked(
                sweep.points(),
                (point, size) -> doubles("value", Collections.nCopies(size, point.value()).stream()),
                point -> {
                    Table table = rows.apply(point);
                    return table.addColumns(repeated("status", point.status(), table.rowCount()));
                });
    }

    private static Table flips(List<SweepResult.Flip> flips) {
        return Table.create(
                "flips",
                StringColumn.create("issue", flips.stream().map(SweepResult.Flip::issue)),
                doubles("from", flips.stream().map(SweepResult.Flip::from)),
                doubles("to", flips.stream().map(SweepResult.Flip::to)),
                StringColumn.create("before", flips.stream().map(SweepResult.Flip::before)),
                StringColumn.create("after", flips.stream().map(SweepResult.Flip::after)),
                StringColumn.create("tie", flips.stream().map(SweepReport::tie)));
    }

    private static Table survivals(Robustness robustness) {
        Outcome outcome = robustness.result().outcome();
        List<Robustness.Survival> all = robustness.decisions();
        return decisions(outcome, all.stream().map(Robustness.Survival::issue).toList())
                .addColumns(DoubleColumn.create(
                        "survival", all.stream().mapToDouble(each -> (double) each.survived() / robustness.draws())));
    }

    private static Table margins(Why.Calls calls) {
        List<Why> all = calls.answers();
        return decisions(calls.result().outcome(), all.stream().map(Why::issue).toList())
                .addColumns(
                        StringColumn.create(
                                "runner-up",
                                all.stream()
                                        .map(why -> why.instead()
                                                .map(other -> other.instance()
                                                        .alternatives(why.issue())
                                                        .get(other.outcome().choice(why.issue())))
                                                .orElse(""))),
                        DoubleColumn.create(
                                "margin",
                                all.stream()
                                        .mapToDouble(why -> why.margin()
                                                .map(margin -> margin.fraction().orElse(Double.NaN))
                                                .orElse(Double.NaN))),
                        StringColumn.create("status", all.stream().map(Why::status)));
    }

    private static Table decisions(Outcome outcome, List<Integer> issues) {
        Map<String, String> decisions = new LinkedHashMap<>();
        issues.forEach(t -> decisions.put(
                outcome.instance().issues().get(t),
                outcome.instance().alternatives(t).get(outcome.choice(t))));
        return decisions(decisions);
    }

    private static Table chances(Lottery lottery) {
        List<String> issues = lottery.instance().issues();
        return stacked(
                IntStream.range(0, issues.size()).boxed().toList(),
                (t, size) -> repeated("issue", issues.get(t), size),
                t -> {
                    Map<String, Double> chances = lottery.probabilities(t);
                    return Table.create(
                            "decisions",
                            StringColumn.create("alternative", chances.keySet()),
                            DoubleColumn.create("probability", chances.values()));
                });
    }

    private static Table expectations(Lottery lottery) {
        List<String> players = lottery.instance().players();
        return Table.create(
                "players",
                StringColumn.create("player", players),
                DoubleColumn.create(
                        "expected utility", IntStream.range(0, players.size()).mapToDouble(lottery::expectedUtility)));
    }
}
