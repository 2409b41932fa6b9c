//SOURCES HuntTarget.java Impossibility.java ValueGrid.java

/** What a hunt is after, and the instances that it tries. Not API. */
@NullMarked
package fairdecide.experiment.hunt;

import org.jspecify.annotations.NullMarked;
