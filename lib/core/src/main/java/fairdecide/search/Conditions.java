package fairdecide.search;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The fairness conditions that a {@link RequirementSearch} uses to prune its search.
 *
 * @param floors for each player, the least utility that she must get
 * @param prop1 the fraction of her proportional share that each player must reach if one issue is changed in her
 *     favour, or 0
 */
public record Conditions(
        List<BigFraction> floors,
        BigFraction prop1,
        boolean envyFree,
        boolean envyFreeUpToOne,
        boolean paretoOptimal) {}
