/** Reading and writing instances and outcomes. */
@NullMarked
package fairdecide.io;

import org.jspecify.annotations.NullMarked;
