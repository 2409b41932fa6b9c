package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** The columns that hold constraints and not utilities: {@code cost}, and those headed as in {@code rule: beds >= 24}. */
public final class RuleColumns {
    private static final Pattern RULE = Pattern.compile("(?is)(?:rule|constraint) *: *(.+)");
    private static final String BOUND = "([^<>=]+?)";
    /** A bound before the name, the name, and up to two after it. */
    private static final Pattern BOUNDED = Pattern.compile(
            "(?s)(?:([-+\\d.,/ ]+?) *([<>])= *)?([^<>]+?)(?: *([<>])= *" + BOUND + ")?(?: *([<>])= *" + BOUND + ")?");

    private static final Pattern LOOKALIKE =
            Pattern.compile("(?is).*([<>]=|[\u2264\u2265]|\\b(costs?|prices?|budget)\\b).*");
    private static final Pattern COST = Pattern.compile("(?i)costs?( ?[(\\[].*| in \\S+| ?\\p{Sc})?:?");

    private final HeadedGrid table;
    private final Map<Integer, Constraint> constraints = new TreeMap<>();
    /** Per column, by issue and alternative. */
    private final Map<Integer, Map<List<Integer>, BigFraction>> amounts = new HashMap<>();

    private final NumberCells numbers;

    /** Takes them out of the columns in use. With {@code needsBudget}, costs are refused without one, and else only warned of. */
    public RuleColumns(HeadedGrid table, List<Integer> candidates, boolean needsBudget) {
        this.table = table;
        BigFraction budget = table.reading.options.budget;
        for (int c : candidates) {
            String heading = table.heading(c);
            if (isCost(heading) || (budget != null && heading.equalsIgnoreCase("price"))) {
                String mend = "Give --budget AMOUNT, or leave the column out with " + table.option("--ignore-column", c)
                        + ".";
                if (budget != null) {
                    add(c, Constraint.named(Constraint.BUDGET).atMost(budget), "cost");
                } else if (needsBudget) {
                    throw table.cellError(
                            table.header,
                            c,
                            "describes the alternatives, and there is no budget for these costs. " + mend);
                } else {
                    table.reading.warnings.add("There are costs but no budget, so they play no part. " + mend);
                }
            } else if (isRule(heading)) {
                add(c, parse(c), "constraint");
            } else if (needsBudget && LOOKALIKE.matcher(heading).matches() && !table.is(c, ColumnKind.ATTRIBUTE)) {
                table.reading.warnings.add(
                        Names.quoted(heading)
                                + " was read as a player. If it holds costs, head it \"cost\"; if a constraint, as in \"rule: days >= 3\".");
            }
        }
        table.columns.removeAll(constraints.keySet());
        numbers = new NumberCells(table, List.copyOf(constraints.keySet()), worded -> "");
    }

    private void add(int column, Constraint constraint, String role) {
        if (constraints.values().stream()
                .anyMatch(other -> Names.fold(other.name()).equals(Names.fold(constraint.name())))) {
            throw table.cellError(
                    table.header,
                    column,
                    "is a second column for the constraint " + Names.quoted(constraint.name()) + ". Leave one out with "
                            + table.option("--ignore-column", column) + ".");
        }
        constraints.put(table.assign(column, role, "by its heading"), constraint);
    }

    private static boolean isRule(String heading) {
        return RULE.matcher(heading).matches();
    }

    /** Whether a player of this name would be taken for a constraint. */
    public static boolean isReserved(String heading) {
        return isRule(heading) || isCost(heading);
    }

    /** Whether a column is headed as the costs. */
    public static boolean isCost(String heading) {
        return COST.matcher(heading).matches();
    }

    private Constraint parse(int column) {
        Matcher parts = BOUNDED.matcher(RULE.matcher(table.heading(column))
                .replaceFirst("$1")
                .replace("\u2264", "<=")
                .replace("\u2265", ">="));
        String usage = ". Write it as in \"rule: beds >= 24\", \"rule: days <= 5\" or \"rule: 3 <= days <= 5\".";
        if (!parts.matches() || (parts.group(1) == null && parts.group(4) == null)) {
            throw table.cellError(table.header, column, "has no bound that can be read" + usage);
        }
        // The bounds are numbers like those below them, with the same decimal mark.
        NumberCells marks = new NumberCells(table, List.of(column), worded -> "");
        Map<Boolean, BigFraction> byIsUpper = new HashMap<>();
        for (int number : List.of(1, 5, 7)) {
            String text = parts.group(number);
            if (text != null) {
                boolean upper = number == 1
                        ? parts.group(2).equals(">")
                        : parts.group(number - 1).equals("<");
                if (!NumberCells.looksNumeric(text)
                        || byIsUpper.put(upper, marks.amount(table.header.with(column, text), column)) != null) {
                    throw table.cellError(
                            table.header,
                            column,
                            "must have a number for each bound, and at most one on either side" + usage);
                }
            }
        }
        return new Constraint(
                parts.group(3),
                List.of(),
                Optional.ofNullable(byIsUpper.get(false)),
                Optional.ofNullable(byIsUpper.get(true)));
    }

    /** The heading of a constraint's column, which is refused if it would not read back the same. */
    public static String heading(Constraint constraint) {
        String name = constraint.name();
        if (!Row.clean(name).equals(name) || name.matches("(?s).*[<>\u2264\u2265].*")) {
            throw new InputException(
                    "A heading cannot hold the name of the constraint " + Names.quoted(name) + ". Use json.");
        }
        return "rule: " + name
                + constraint
                        .atLeast()
                        .map(least -> " >= " + Fractions.decimalText(least))
                        .orElse("")
                + constraint
                        .atMost()
                        .map(most -> " <= " + Fractions.decimalText(most))
                        .orElse("");
    }

    /** Reads a row's amounts for an alternative. A blank cell says nothing. */
    public void read(Row row, int t, int a) {
        for (int c : constraints.keySet()) {
            if (!row.cell(c).isEmpty()) {
                if (!CellKind.isAnswer(row.cell(c))) {
                    throw table.cellError(
                            row,
                            c,
                            "is no amount, and would count as 0. Give a number, or leave the cell blank for 0.");
                }
                BigFraction amount = numbers.amount(row, c);
                BigFraction earlier = amounts.computeIfAbsent(c, fresh -> new LinkedHashMap<>())
                        .put(List.of(t, a), amount);
                if (earlier != null && !earlier.equals(amount)) {
                    throw table.cellError(
                            row,
                            c,
                            "is not what an earlier row has for this alternative, " + Fractions.decimalText(earlier)
                                    + ". Give it one amount.");
                }
            }
        }
    }

    /** Hands the constraints to the reading, once all rows are read. */
    public void finish() {
        constraints.forEach((c, constraint) ->
                table.reading.constraints.add(constraint.withTerms(amounts.getOrDefault(c, Map.of()).entrySet().stream()
                        .map(amount -> table.reading.term(
                                amount.getKey().get(0), amount.getKey().get(1), amount.getValue()))
                        .toList())));
    }
}
