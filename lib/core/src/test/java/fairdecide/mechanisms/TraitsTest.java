package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Goods;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.problem.FeasibleSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a mechanism declares is true of it, and reaches the code that asks. */
class TraitsTest {
    private static final class Newcomer extends BuiltIn {
        Newcomer() {
            super("newcomer", Trait.TAKES_ORDER);
        }

        @Override
        String description() {
            return "a newcomer: it stands for any rule that is added";
        }

        @Override
        Result run(FeasibleSet feasible, Deadline clock) {
            return Result.exact(this, Outcome.choosing(feasible.instance, issue -> 0), clock);
        }

        @Override
        List<String> notes(Result result) {
            return List.of("It served " + result.outcome().served() + ".");
        }
    }

    private final Instance rivals = Goods.of(new int[][] {{9, 8, 7, 6}, {4, 3, 2, 1}});

    @Test
    void aNewMechanismSaysWhatItTakesAndNotes() {
        Mechanism newcomer = new Newcomer();
        assertThat(Trait.values())
                .filteredOn(trait -> Mechanisms.has(newcomer, trait))
                .containsExactly(Trait.TAKES_ORDER);
        assertThat(newcomer.decide(rivals).notes()).containsExactly("It served 1.");
        assertThat(Mechanisms.custom("renamed", newcomer).decide(rivals).notes())
                .containsExactly("It served 1.");
    }

    @Test
    void aMechanismDeclaresExactlyTheOptionsThatItHeeds() {
        for (Mechanism plain : Mechanisms.applyingTo(rivals)) {
            Result result = Mechanisms.named(
                            plain.name(), List.of(rivals.players().get(1)), true)
                    .decide(rivals);
            assertThat(!result.outcome().equals(plain.choose(rivals)))
                    .as("%s heeds an order", plain)
                    .isEqualTo(Mechanisms.has(plain, Trait.TAKES_ORDER));
            assertThat(result.weighting()
                            .filter(steps -> !steps.trace().isEmpty())
                            .isPresent())
                    .as("%s traces", plain)
                    .isEqualTo(Mechanisms.has(plain, Trait.TAKES_TRACE));
        }
    }
}
