package fairdecide.search;

import fairdecide.model.Outcome;
import org.jspecify.annotations.Nullable;

/** An outcome of some kind; or none, which is a proof that there is none if the search is decided. */
public record Finding(boolean decided, @Nullable Outcome outcome) {}
