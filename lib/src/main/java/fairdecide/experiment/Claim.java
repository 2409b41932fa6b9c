package fairdecide.experiment;

/**
 * A statement of the paper, or our answer to one of its questions, beside what was computed for it.
 *
 * @param note a gap in the paper's text that the computation showed, a remark on our answer, or empty
 */
public record Claim(String id, String claim, String expected, String computed, boolean holds, String note) {
    @Override
    public String toString() {
        return id + (holds ? " holds: " : " fails: ") + claim + " (expected " + expected + ", computed " + computed
                + ")";
    }
}
