package fairdecide.search;

import fairdecide.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a search for an outcome with some property.
 *
 * @param decided false if time ran out
 * @param outcome the outcome found; if it is null and the search is decided, it is proved that there is none
 */
public record Finding(boolean decided, @Nullable Outcome outcome) {}
