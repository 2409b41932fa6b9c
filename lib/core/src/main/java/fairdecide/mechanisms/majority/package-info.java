//SOURCES Departure.java Majority.java NashCaution.java OneMoreIssue.java Packing.java
//SOURCES PersonalBests.java Published.java Satisfaction.java Totals.java

/** An outcome beside that of majority rule: where they part, and for whom. Not API. */
@NullMarked
package fairdecide.mechanisms.majority;

import org.jspecify.annotations.NullMarked;
