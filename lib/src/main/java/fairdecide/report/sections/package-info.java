//SOURCES AuditSections.java ConstraintSections.java Crowd.java Decisions.java Departures.java
//SOURCES Funding.java Headline.java PlayerStory.java SweepReport.java Verdicts.java

/** The sections of the reports. Each class adds its sentences, tables and plots to a document. Not API. */
@NullMarked
package fairdecide.report.sections;

import org.jspecify.annotations.NullMarked;
