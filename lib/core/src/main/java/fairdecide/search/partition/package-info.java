//SOURCES GreedySplit.java NumberPartition.java SubsetSums.java

/** Goods among players who agree on every value. Trusted. Not API. */
@NullMarked
package fairdecide.search.partition;

import org.jspecify.annotations.NullMarked;
