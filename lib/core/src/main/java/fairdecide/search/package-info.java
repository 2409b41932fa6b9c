//SOURCES Budget.java Conditions.java Deadline.java Finding.java FractionalNash.java Frontier.java
//SOURCES LeximinSearch.java Maximin.java NashSearch.java NoOutcomeException.java ParetoSearch.java
//SOURCES RequirementSearch.java Solution.java TieSearch.java Ties.java Welfare.java
//SOURCES floors/package-info.java heuristic/package-info.java matching/package-info.java
//SOURCES partition/package-info.java prices/package-info.java problem/package-info.java
//SOURCES tree/package-info.java welfare/package-info.java

/**
 * Exact optimisation, with one entry point for each question that a mechanism or an axiom asks. The work is done in
 * the packages below. The page docs/architecture.md has a glossary and a worked example.
 */
@NullMarked
package fairdecide.search;

import org.jspecify.annotations.NullMarked;
