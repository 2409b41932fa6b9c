package fairdecide.search;

import java.util.List;

/**
 * Thrown when no outcome meets the constraints, or when none was found in time. The message is written for the user.
 */
public final class NoOutcomeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] conflict;

    private NoOutcomeException(String message, List<String> conflict) {
        super(message);
        this.conflict = conflict.toArray(String[]::new);
    }

    /** For algorithms; not promised to users. */
    public static NoOutcomeException infeasible(String message, List<String> conflict) {
        return new NoOutcomeException(message, conflict);
    }

    /** For algorithms; not promised to users. */
    public static NoOutcomeException outOfTime() {
        return new NoOutcomeException(
                "Time ran out before an outcome that meets the constraints was found, and it is not proved that there is none. A higher --time-limit may get further.",
                List.of());
    }

    /** Returns a copy whose message starts with {@code lead}. Not promised to users. */
    public NoOutcomeException after(String lead) {
        return new NoOutcomeException(lead + getMessage(), conflict());
    }

    /** Whether it is proved that no outcome meets the constraints. */
    public boolean isProved() {
        return conflict.length > 0;
    }

    /**
     * Returns the names of constraints that cannot be met together. Unless time ran short, all but any one of them can
     * be met.
     */
    public List<String> conflict() {
        return List.of(conflict);
    }

    /** Returns {@code infeasible} if that is proved, and otherwise {@code unknown}. */
    public String status() {
        return isProved() ? "infeasible" : "unknown";
    }
}
