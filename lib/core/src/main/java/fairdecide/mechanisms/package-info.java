//SOURCES BuiltIn.java EqualShares.java Finder.java HarmonicWelfare.java Holdings.java Leximin.java
//SOURCES Lottery.java MaxNashWelfare.java Mechanism.java Mechanisms.java PpsPo.java Prop1Po.java
//SOURCES Result.java RivalBids.java RoundRobin.java RoundRobinPo.java Utilitarian.java
//SOURCES WeightedMarket.java majority/package-info.java purses/package-info.java
//SOURCES traits/package-info.java

/** The rules that choose an outcome, each giving a {@link Result}. */
@NullMarked
package fairdecide.mechanisms;

import org.jspecify.annotations.NullMarked;
