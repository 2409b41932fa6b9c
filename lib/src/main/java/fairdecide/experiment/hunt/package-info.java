//SOURCES Glance.java HuntTarget.java Impossibility.java Kinds.java Leads.java Moves.java Pursuit.java
//SOURCES Shrinking.java Size.java Trail.java Walk.java WorstCase.java

/** What a hunt is after, the instances that it tries, and its search. Not API. */
@NullMarked
package fairdecide.experiment.hunt;

import org.jspecify.annotations.NullMarked;
