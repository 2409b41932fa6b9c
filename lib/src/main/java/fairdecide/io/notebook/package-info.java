//SOURCES Kernel.java

/** The Jupyter kernel in which the code may be running. Not API. */
@NullMarked
package fairdecide.io.notebook;

import org.jspecify.annotations.NullMarked;
