//SOURCES GreedySplit.java NumberPartition.java SubsetSums.java

/**
 * Number partitioning, for players who agree on every value and for maximin shares. Proofs rest on this code. Not API.
 */
@NullMarked
package fairdecide.search.partition;

import org.jspecify.annotations.NullMarked;
