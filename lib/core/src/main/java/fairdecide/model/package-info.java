//SOURCES Constraint.java Edits.java EntryList.java Fractions.java Goods.java InputException.java
//SOURCES Instance.java InstanceBuilder.java Listing.java Names.java Origin.java Outcome.java
//SOURCES Outcomes.java Ratio.java Seeds.java Shares.java Tops.java Units.java UtilityMatrix.java
//SOURCES rules/package-info.java

/** Instances, outcomes and shares: immutable, sparse and exact, with no input or output. */
@NullMarked
package fairdecide.model;

import org.jspecify.annotations.NullMarked;
