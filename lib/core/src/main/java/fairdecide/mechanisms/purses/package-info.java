//SOURCES BracketedRun.java Electorate.java ExactRun.java Ledgers.java

/** One run of the Method of Equal Shares from a given purse. Not API. */
@NullMarked
package fairdecide.mechanisms.purses;

import org.jspecify.annotations.NullMarked;
