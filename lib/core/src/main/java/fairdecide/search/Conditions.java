package fairdecide.search;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a {@link RequirementSearch} must meet.
 *
 * @param floors per player, the least utility
 * @param prop1 the part of her proportional share that each player must reach by one switch; 0 for no demand
 */
public record Conditions(
        List<BigFraction> floors,
        BigFraction prop1,
        boolean envyFree,
        boolean envyFreeUpToOne,
        boolean paretoOptimal) {}
