//SOURCES Carried.java LinearSum.java Mentions.java Pairs.java Positions.java Projects.java
//SOURCES Shorthands.java Weights.java

/** Weights and constraints as algorithms need them, and rules as people write them. Not API. */
@NullMarked
package fairdecide.model.rules;

import org.jspecify.annotations.NullMarked;
