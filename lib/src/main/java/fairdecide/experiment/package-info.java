/** Generators, sweeps, the hunt for worst cases, and the paper's instances. */
@NullMarked
package fairdecide.experiment;

import org.jspecify.annotations.NullMarked;
