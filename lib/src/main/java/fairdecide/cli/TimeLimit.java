package fairdecide.cli;

import fairdecide.search.Budget;
import picocli.CommandLine.Option;

/** The option {@code --time-limit}. */
public final class TimeLimit {
    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each search (default: 60).")
    double seconds = Budget.DEFAULT_SECONDS;
}
