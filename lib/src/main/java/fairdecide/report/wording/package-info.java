//SOURCES Labels.java Players.java Vocabulary.java Words.java

/** The phrases, names and number formats that reports and plots share. Not API. */
@NullMarked
package fairdecide.report.wording;

import org.jspecify.annotations.NullMarked;
