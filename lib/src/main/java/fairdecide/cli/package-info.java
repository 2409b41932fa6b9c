/** What the command scripts share. Not promised to users. */
@NullMarked
package fairdecide.cli;

import org.jspecify.annotations.NullMarked;
