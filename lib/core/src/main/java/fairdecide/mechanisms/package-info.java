//SOURCES BuiltIn.java EqualShares.java Explainer.java Finder.java HarmonicWelfare.java Holdings.java
//SOURCES Leximin.java Lottery.java Margin.java MaxNashWelfare.java Mechanism.java Mechanisms.java
//SOURCES PpsPo.java Prop1Po.java Reason.java Result.java RivalBids.java RoundRobin.java
//SOURCES RoundRobinPo.java RuleCheck.java Utilitarian.java WeightedMarket.java Why.java
//SOURCES majority/package-info.java purses/package-info.java traits/package-info.java

/** The rules that choose an outcome, each giving a {@link Result}. */
@NullMarked
package fairdecide.mechanisms;

import org.jspecify.annotations.NullMarked;
