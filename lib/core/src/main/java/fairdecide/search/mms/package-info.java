//SOURCES GreedySplit.java

/** Splits of items into bundles, which bound maximin shares. Trusted. Not API. */
@NullMarked
package fairdecide.search.mms;

import org.jspecify.annotations.NullMarked;
