/** The rules that choose an outcome, each giving a {@link Result}. */
@NullMarked
package fairdecide.mechanisms;

import org.jspecify.annotations.NullMarked;
