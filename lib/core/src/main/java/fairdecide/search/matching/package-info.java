//SOURCES AugmentingPaths.java GoodsPresolve.java HungarianMethod.java RatioMultiset.java TurnTies.java
//SOURCES Turns.java

/**
 * The cases that need no tree search: round robin, matchings and assignment problems. Proofs rest on this code.
 * Not API.
 */
@NullMarked
package fairdecide.search.matching;

import org.jspecify.annotations.NullMarked;
