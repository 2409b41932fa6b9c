//SOURCES Budget.java Conditions.java Deadline.java Finding.java FractionalNash.java Frontier.java
//SOURCES LeximinSearch.java Maximin.java NashSearch.java ParetoSearch.java RequirementSearch.java
//SOURCES Solution.java TieSearch.java Ties.java Welfare.java floors/package-info.java
//SOURCES heuristic/package-info.java matching/package-info.java mms/package-info.java
//SOURCES problem/package-info.java tree/package-info.java welfare/package-info.java

/** Exact optimisation: budgets, and an entry point for each question. The work is done in the packages below. */
@NullMarked
package fairdecide.search;

import org.jspecify.annotations.NullMarked;
