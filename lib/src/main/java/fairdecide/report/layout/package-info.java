//SOURCES Document.java Html.java Text.java

/** The blocks that a report is made of, and their layout as terminal text or as HTML. Not API. */
@NullMarked
package fairdecide.report.layout;

import org.jspecify.annotations.NullMarked;
