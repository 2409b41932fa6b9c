//SOURCES AugmentingPaths.java GoodsPresolve.java HungarianMethod.java ScoreMultiset.java Turns.java

/** The cases that need no search: turns, augmenting paths and assignments. Trusted. Not API. */
@NullMarked
package fairdecide.search.matching;

import org.jspecify.annotations.NullMarked;
