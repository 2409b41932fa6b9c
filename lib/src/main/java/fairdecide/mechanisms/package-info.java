//SOURCES BuiltIn.java Finder.java HarmonicWelfare.java Leximin.java Lottery.java MaxNashWelfare.java
//SOURCES Mechanism.java Mechanisms.java PpsPo.java Prop1Po.java Result.java RoundRobin.java
//SOURCES RoundRobinPo.java Utilitarian.java WeightedMarket.java majority/package-info.java

/** The rules that choose an outcome, each giving a {@link Result}. */
@NullMarked
package fairdecide.mechanisms;

import org.jspecify.annotations.NullMarked;
