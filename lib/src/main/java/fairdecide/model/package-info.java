//SOURCES Edits.java EntryList.java Fractions.java Goods.java InputException.java Instance.java
//SOURCES InstanceBuilder.java Listing.java Names.java Origin.java Outcome.java Outcomes.java Ratio.java
//SOURCES Seeds.java Shares.java Tops.java Units.java UtilityMatrix.java

/** Instances, outcomes and shares: immutable, sparse and exact, with no input or output. */
@NullMarked
package fairdecide.model;

import org.jspecify.annotations.NullMarked;
