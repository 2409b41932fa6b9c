package fairdecide.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What is known of an instance from the reading of its file. It plays no part in comparing instances.
 *
 * @param summary how the file was read, in a sentence or two; empty if there was no file
 * @param warnings other ways in which the file could have been meant, each with the options for it
 * @param groups the group of each player who has one, by name
 * @param takers who gets a good that nobody values, where the file rules out the others
 * @param published the alternative of each issue that an election really chose; empty if the file does not say
 * @param ids the issue that has each id, where the file has ids beside the names
 * @param title what the file calls the decision; empty if it does not say
 * @param currency the currency of the costs, such as {@code EUR}; empty if the file does not say
 * @param files the files that were read, the main one first
 */
public record Origin(
        String summary,
        List<String> warnings,
        Map<String, String> groups,
        Map<String, String> takers,
        Map<String, String> published,
        Map<String, String> ids,
        String title,
        String currency,
        List<Checksum> files) {
    /** Of an instance that was made in code. */
    public static final Origin NONE = new Origin("", List.of(), Map.of(), Map.of());

    public Origin(String summary, List<String> warnings, Map<String, String> groups, Map<String, String> takers) {
        this(summary, warnings, groups, takers, Map.of(), Map.of());
    }

    public Origin(
            String summary,
            List<String> warnings,
            Map<String, String> groups,
            Map<String, String> takers,
            Map<String, String> published,
            Map<String, String> ids) {
        this(summary, warnings, groups, takers, published, ids, "", "", List.of());
    }

    /** A copy with another title. For readers; not promised to users. */
    public Origin titled(String other) {
        return new Origin(summary, warnings, groups, takers, published, ids, other, currency, files);
    }

    @Override
    public String toString() {
        return summary.isEmpty()
                ? "made in code"
                : summary
                        + warnings.stream()
                                .map(warning -> " Warning: " + warning)
                                .collect(Collectors.joining());
    }
}
