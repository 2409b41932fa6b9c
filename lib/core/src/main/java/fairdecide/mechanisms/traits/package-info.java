//SOURCES Trait.java

/** What a built-in mechanism declares about itself, so that other code need not test its name or class. Not API. */
@NullMarked
package fairdecide.mechanisms.traits;

import org.jspecify.annotations.NullMarked;
