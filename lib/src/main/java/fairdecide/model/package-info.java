//SOURCES Edits.java
//SOURCES EntryList.java
//SOURCES Fractions.java
//SOURCES Goods.java
//SOURCES InputException.java
//SOURCES Instance.java
//SOURCES InstanceBuilder.java
//SOURCES Listing.java
//SOURCES Names.java
//SOURCES Outcome.java
//SOURCES Outcomes.java
//SOURCES Ratio.java
//SOURCES Seeds.java
//SOURCES Shares.java
//SOURCES Tops.java
//SOURCES Units.java
//SOURCES UtilityMatrix.java

/** Instances, outcomes and shares: immutable, sparse and exact, with no input or output. */
@NullMarked
package fairdecide.model;

import org.jspecify.annotations.NullMarked;
