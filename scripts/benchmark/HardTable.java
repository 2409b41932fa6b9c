package scripts.benchmark;

import fairdecide.cli.Terminal;
import java.util.List;
import java.util.Locale;

/** Ordinary sizes near the end of proof, each as a whole command. A case's name starts with its rule. */
public final class HardTable {
    public static final int FRESH_SEEDS = 3;

    private final Terminal terminal;
    private final double timeLimit;

    public HardTable(Terminal terminal, double timeLimit) {
        this.terminal = terminal;
        this.timeLimit = timeLimit;
    }

    /** A column for each list of cases, and a row for each name. */
    public void print(List<String> headings, List<List<Case>> columns) {
        WholeCommand.prepare();
        Stopwatch.print(
                terminal,
                "\n| hard: first run (whole command), in seconds | %s |\n|%s",
                String.join(" | ", headings),
                " --- |".repeat(1 + columns.size()));
        int[] proved = new int[columns.size()];
        for (String family : columns.stream()
                .flatMap(List::stream)
                .map(HardTable::family)
                .distinct()
                .toList()) {
            StringBuilder line = new StringBuilder("| " + family + " |");
            for (int k = 0; k < columns.size(); k++) {
                Case each = columns.get(k).stream()
                        .filter(one -> family(one).equals(family))
                        .findFirst()
                        .orElse(null);
                if (each == null) {
                    line.append(" |");
                    continue;
                }
                WholeCommand run = WholeCommand.of(each, rule(each), timeLimit);
                proved[k] += run.optimal() ? 1 : 0;
                line.append(
                        run.optimal()
                                ? String.format(Locale.ROOT, " %.2f (%.1f) |", run.firstRun(), run.seconds())
                                : String.format(Locale.ROOT, " open, gap %.2g%% |", 100 * run.gap()));
            }
            Stopwatch.print(terminal, "%s", line);
        }
        StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "| proved in %.0f s |", timeLimit));
        for (int k = 0; k < proved.length; k++) {
            line.append(" " + proved[k] + " of " + columns.get(k).size() + " |");
        }
        Stopwatch.print(terminal, "%s", line);
    }

    private static String family(Case each) {
        return each.name().replaceFirst("\\.json$", "");
    }

    private static String rule(Case each) {
        return each.name().startsWith("leximin") ? "leximin" : "mnw";
    }
}
