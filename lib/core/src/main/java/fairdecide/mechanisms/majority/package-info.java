//SOURCES Departure.java Majority.java NashCaution.java Published.java Satisfaction.java

/** An outcome beside that of majority rule: where they part, and for whom. Not API. */
@NullMarked
package fairdecide.mechanisms.majority;

import org.jspecify.annotations.NullMarked;
