/** Tables, plots, terminal text and pages. */
@NullMarked
package fairdecide.report;

import org.jspecify.annotations.NullMarked;
