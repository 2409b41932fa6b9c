//SOURCES Checksum.java Constraint.java Edits.java EntryList.java Fractions.java Goods.java
//SOURCES InputException.java Instance.java InstanceBuilder.java Listing.java Names.java Origin.java
//SOURCES Outcome.java Outcomes.java Ratio.java Seeds.java Shares.java Tops.java Units.java
//SOURCES UtilityMatrix.java rules/package-info.java

/** Instances, outcomes and shares: immutable, sparse and exact, with no input or output. */
@NullMarked
package fairdecide.model;

import org.jspecify.annotations.NullMarked;
