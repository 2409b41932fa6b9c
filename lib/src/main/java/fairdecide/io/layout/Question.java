package fairdecide.io.layout;

import java.util.List;

/**
 * One issue of a table with a row per player, or all its goods, and the columns that speak of it.
 *
 * @param alternatives those that the headings name, one for each column; none if the cells name them
 */
public record Question(String issue, Kind kind, List<Integer> columns, List<String> alternatives) {
    /** What the cells are. */
    public enum Kind {
        GOODS("good", "numbers"),
        SCORES("alternative", "scores"),
        POLL("alternative", "yes, maybe or no"),
        TICKS("alternative", "ticked or blank"),
        PLACES("place", "alternatives, from the first choice down"),
        VOTE("issue", "the alternative that each wants"),
        LIST("issue", "several alternatives");

        final String role;
        final String cells;

        Kind(String role, String cells) {
            this.role = role;
            this.cells = cells;
        }
    }

    /** For cells that name the alternatives. */
    Question(String issue, Kind kind, List<Integer> columns) {
        this(issue, kind, columns, List.of());
    }

    Question as(Kind other) {
        return new Question(issue, other, columns, alternatives);
    }

    public boolean hasNumbers() {
        return kind == Kind.GOODS || kind == Kind.SCORES || kind == Kind.POLL;
    }
}
