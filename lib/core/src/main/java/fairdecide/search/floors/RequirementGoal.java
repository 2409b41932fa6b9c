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

/** A choice that meets the {@link Requirements}. Floors and dominated parts narrow the search; only their test accepts. */
public final class RequirementGoal extends FloorGoal {
    private final Requirements requirements;
    private final Reduction reduction;
    private final UpToOne upToOne;
    private final ParetoNogoods nogoods = new ParetoNogoods();
    private @Nullable Outcome accepted;
    /** Whether the check of some fair outcome for Pareto optimality ran out of time. */
    private boolean inDoubt;

    private RequirementGoal(Requirements requirements, Reduction reduction, Floors floors) {
        super(floors, choice -> true);
        this.requirements = requirements;
        this.reduction = reduction;
        double[] owed = new double[reduction.player.length];
        Arrays.setAll(owed, i -> floors.problem.approximate(i, requirements.withOneSwitch(reduction.player[i])));
        upToOne = new UpToOne(floors, owed, !requirements.conditions().envyFree(), reduction);
    }

    /** Searches a reduction. With {@code everyOutcome}, no outcome stands in for its mirror image. */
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

    /** Follows Pareto improvements for as long as they stay fair. */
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
            int[] worse = reduction.choice(outcome);
            // An improvement that takes more room may not fit into other outcomes.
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
