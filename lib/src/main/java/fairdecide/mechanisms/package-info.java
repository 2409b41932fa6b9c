//SOURCES BuiltIn.java
//SOURCES Finder.java
//SOURCES Leximin.java
//SOURCES Lottery.java
//SOURCES MaxNashWelfare.java
//SOURCES Mechanism.java
//SOURCES Mechanisms.java
//SOURCES PpsPo.java
//SOURCES Prop1Po.java
//SOURCES Result.java
//SOURCES RoundRobin.java
//SOURCES RoundRobinPo.java
//SOURCES Utilitarian.java
//SOURCES WeightedMarket.java

/** The rules that choose an outcome, each giving a {@link Result}. */
@NullMarked
package fairdecide.mechanisms;

import org.jspecify.annotations.NullMarked;
