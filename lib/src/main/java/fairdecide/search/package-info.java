/** Exact optimisation, and the only package that knows OR-Tools. Of its types only {@link Budget} is promised to users. */
@NullMarked
package fairdecide.search;

import org.jspecify.annotations.NullMarked;
