//SOURCES BuiltIn.java Finder.java Leximin.java Lottery.java MaxNashWelfare.java Mechanism.java
//SOURCES Mechanisms.java PpsPo.java Prop1Po.java Result.java RoundRobin.java RoundRobinPo.java
//SOURCES Utilitarian.java WeightedMarket.java

/** The rules that choose an outcome, each giving a {@link Result}. */
@NullMarked
package fairdecide.mechanisms;

import org.jspecify.annotations.NullMarked;
