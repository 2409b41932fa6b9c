package fairdecide.mechanisms;

import fairdecide.model.Fractions;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** What settled a question about a decision. Which kind it is depends on the rule. Players and issues are given by position. */
public interface Reason {
    /**
     * The rule's best outcome among those that go the other way.
     *
     * @param margin empty for a rule of your own, whose objective is not known
     */
    record OtherWay(Result instead, Optional<Margin> margin) implements Reason {
        @Override
        public String toString() {
            return "the other way is " + margin.map(known -> known + ": ").orElse("") + instead.outcome();
        }
    }

    /**
     * No outcome goes the other way.
     *
     * @param conflict the constraints that together rule it out; none if the issue has no other alternative
     */
    record Impossible(List<String> conflict) implements Reason {
        @Override
        public String toString() {
            return "there is no other way" + (conflict.isEmpty() ? "" : ", because of " + conflict);
        }
    }

    /** Time ran out before any reason was found. */
    record OutOfTime() implements Reason {
        @Override
        public String toString() {
            return "time ran out";
        }
    }

    /**
     * The turn of a round robin in which the issue was settled.
     *
     * @param number counts from 1
     * @param picked the alternative that the player picked. A later Pareto improvement may have replaced it
     */
    record Turn(int number, int player, int picked) implements Reason {
        @Override
        public String toString() {
            return "turn " + number + ", by the player at position " + player;
        }
    }

    /** Each good went to a player for whom weight times value is highest. There is a weight for each player. */
    record WeightedBids(List<BigFraction> weights) implements Reason {
        @Override
        public String toString() {
            return "the highest bid, with the weights "
                    + weights.stream().map(Fractions::text).toList();
        }
    }

    /**
     * What a project's supporters did with their money under Equal Shares. It ends just before the project was bought,
     * or else at the end of the run. So {@code left} is below the cost exactly if the project lost.
     *
     * @param purse what a voter of weight 1 started with
     * @param spentOn in the order in which the projects were bought. These amounts and {@code left} add up to
     *     {@code hadAtStart}
     */
    record Ledger(
            BigFraction cost,
            int supporters,
            BigFraction purse,
            BigFraction hadAtStart,
            List<Payment> spentOn,
            BigFraction left)
            implements Reason {
        @Override
        public String toString() {
            return "its supporters had " + Fractions.text(left) + " left of " + Fractions.text(hadAtStart)
                    + ", and it costs " + Fractions.text(cost);
        }
    }

    /** What the supporters of one project together paid for another. */
    record Payment(int issue, BigFraction amount) {
        @Override
        public String toString() {
            return Fractions.text(amount) + " for the project at position " + issue;
        }
    }
}
