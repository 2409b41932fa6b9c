package fairdecide.search.floors;

import fairdecide.model.Outcome;
import fairdecide.search.Finding;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.RequirementGuide;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Reduction;
import fairdecide.search.tree.Symmetry;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The goal of finding an outcome that meets the {@link Requirements}.
 *
 * <p>It extends the floor problem with two kinds of propagation. {@link UpToOne} raises the floors as Prop1 and envy
 * require, and {@link ParetoNogoods} removes options that cannot be Pareto optimal. Both remove only choices that would
 * fail. An outcome is accepted only by the requirements' own exact test.
 */
public final class RequirementGoal extends FloorGoal {
    private final Requirements requirements;
    private final Reduction reduction;
    private final UpToOne upToOne;
    private final ParetoNogoods nogoods = new ParetoNogoods();
    private @Nullable Outcome accepted;
    /**
     * Whether time ran out while a fair outcome was checked for Pareto optimality. A finished tree then proves nothing.
     */
    private boolean inDoubt;

    private RequirementGoal(Requirements requirements, Reduction reduction, Floors floors) {
        super(floors, choice -> true);
        this.requirements = requirements;
        this.reduction = reduction;
        double[] owed = new double[reduction.player.length];
        Arrays.setAll(owed, i -> floors.problem.approximate(i, requirements.withOneSwitch(reduction.player[i])));
        upToOne = new UpToOne(floors, owed, !requirements.conditions().envyFree(), reduction);
    }

    /**
     * Runs the search on a reduction, which must hold a fair outcome if the instance has one. Dropping dominated
     * alternatives is not always safe under envy, so {@code RequirementSearch} then keeps them. If {@code everyOutcome}
     * is true, symmetric outcomes are not skipped.
     */
    public static Finding search(
            Requirements requirements, Reduction reduction, Outcome hint, boolean everyOutcome, FloorSearch search) {
        Floors floors = requirements.floors(reduction, search.deadline.tuning().maxEnvyEntries());
        RequirementGoal goal = new RequirementGoal(requirements, reduction, floors);
        if (requirements.conditions().paretoOptimal() && reduction.constraints.isEmpty()) {
            goal.nogoods.learnPairs(reduction.problem);
        }
        Symmetry symmetry = everyOutcome ? null : new RequirementSymmetry(reduction, floors, requirements::floor);
        boolean decided = search.find(goal, symmetry, reduction.choice(hint), FloorSearch.NO_LIMIT)
                .decided();
        return new Finding(goal.accepted != null || (decided && !goal.inDoubt), goal.accepted);
    }

    @Override
    public boolean propagate(Node node) {
        for (int before = -1; before != node.slots(); ) {
            if (requirements.conditions().paretoOptimal() && !nogoods.prune(node)) {
                return false;
            }
            before = node.slots();
            upToOne.setFloors(node, floor);
            if (!super.propagate(node)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Tests a choice. If it is fair but dominated, this learns a nogood and goes on to test the outcome that dominates
     * it.
     */
    @Override
    public void offer(int[] choice) {
        Outcome outcome = reduction.outcome(choice);
        while (accepted == null && outcome.isFeasible() && requirements.isFair().test(outcome)) {
            Finding finding = requirements.conditions().paretoOptimal()
                    ? requirements.dominating().apply(outcome)
                    : new Finding(true, null);
            Outcome better = finding.outcome();
            if (better == null) {
                inDoubt |= !finding.decided();
                accepted = finding.decided() ? outcome : null;
                return;
            }
            // Converting an outcome replaces a dropped alternative by one that is no worse for any player or
            // constraint.
            int[] worse = reduction.choice(outcome);
            // An improvement that uses more of a constraint may be infeasible in other outcomes, so it gives no nogood.
            if (reduction.constraints.areNoWorse(reduction.choice(better), worse)) {
                nogoods.learn(reduction.problem, worse, reduction.choice(better));
            }
            outcome = better;
        }
    }

    @Override
    public boolean isMet() {
        return accepted != null;
    }

    @Override
    public FloorGoal fork() {
        RequirementGoal copy = new RequirementGoal(requirements, reduction, floors);
        copy.nogoods.addAll(nogoods);
        return copy;
    }

    @Override
    public void absorb(FloorGoal copy) {
        RequirementGoal other = (RequirementGoal) copy;
        accepted = accepted != null ? accepted : other.accepted;
        inDoubt |= other.inDoubt;
    }

    @Override
    public Guide guide() {
        return new RequirementGuide(
                floor, floors.scale, propagation.canFall, () -> upToOne.mostDoubtful, reduction.problem);
    }
}
