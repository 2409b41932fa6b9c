/** The fairness and efficiency axioms, each giving a {@link Verdict}, and the {@link Audit} that collects them. */
@NullMarked
package fairdecide.axioms;

import org.jspecify.annotations.NullMarked;
