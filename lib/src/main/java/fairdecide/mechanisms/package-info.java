//SOURCES BuiltIn.java EqualShares.java Finder.java HarmonicWelfare.java Leximin.java Lottery.java
//SOURCES MaxNashWelfare.java Mechanism.java Mechanisms.java PpsPo.java Prop1Po.java Result.java
//SOURCES RoundRobin.java RoundRobinPo.java Utilitarian.java WeightedMarket.java
//SOURCES majority/package-info.java purses/package-info.java

/** The rules that choose an outcome, each giving a {@link Result}. */
@NullMarked
package fairdecide.mechanisms;

import org.jspecify.annotations.NullMarked;
