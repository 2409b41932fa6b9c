package fairdecide.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class InstanceTest {
    private final Instance dinner = Instance.builder()
            .players("north", "south")
            .alternative("dinner", "thai", 3, BigFraction.of(2, 3))
            .alternative("dinner", "pizza", 0, 0.1)
            .alternative("film", "drama", 1, 2)
            .build();

    @Test
    void decimalsCountAsWritten() {
        assertThat(dinner.utility("south", "dinner", "pizza")).isEqualTo(BigFraction.of(1, 10));
    }

    @Test
    void editsGiveCopies() {
        Instance edited = dinner.withUtility("north", "dinner", "pizza", 9).withUtility("north", "dinner", "thai", 0);
        assertThat(edited.top(0, 0)).isEqualTo(BigFraction.of(9));
        assertThat(edited.utility(0, 0, 0).signum()).isZero();
        assertThat(dinner.top(0, 0)).isEqualTo(BigFraction.of(3));
        assertThat(dinner.withoutPlayer("north").utility(0, 0, 0)).isEqualTo(BigFraction.of(2, 3));
        assertThat(dinner.withoutIssue("dinner").issues()).containsExactly("film");
        assertThat(dinner.withPinned("dinner", "pizza")).isEqualTo(dinner.withForbidden("dinner", "thai"));
        assertThat(dinner.normalized().utility(0, 0, 0)).isEqualTo(BigFraction.of(3, 4));
    }

    @Test
    void droppingAPlayerOfGoodsDropsHerAlternatives() {
        Instance rest = Goods.of(new int[][] {{1, 2}, {3, 4}, {5, 6}}).withoutPlayer("p2");
        assertThat(rest.alternatives(0)).containsExactly("p1", "p3");
        assertThat(rest.utility("p3", "g2", "p3")).isEqualTo(BigFraction.of(6));
    }

    @Test
    void badEditsNameTheirCause() {
        assertThatThrownBy(() -> dinner.withoutPlayer("nroth")).hasMessageContaining("Did you mean \"north\"?");
        assertThatThrownBy(() -> dinner.withUtility("north", "film", "drama", -1))
                .hasMessageContaining("negative");
        assertThatThrownBy(() -> dinner.withForbidden("film", "drama"))
                .hasMessageContaining("at least one alternative");
        assertThatThrownBy(() -> Outcome.of(dinner, Map.of("film", "drama")))
                .hasMessageContaining("does not decide \"dinner\"");
    }

    @Test
    void goodsStoreOneEntryPerValue() {
        int[][] values = new int[1000][200];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, 1));
        Instance instance = Goods.of(values);
        assertThat(instance.matrix().entryCount()).isEqualTo(200_000);
        assertThat(instance.alternatives(199)).isSameAs(instance.players());
    }

    @Test
    void numbersAreReadExactlyUpToTheirLimit() {
        assertThat(Fractions.parse("2.50e-1")).isEqualTo(BigFraction.of(1, 4));
        assertThat(Fractions.text(Fractions.parse("1e39"))).hasSize(40);
        for (String text : List.of("1e40", "1e-41", "1e999999999999", "9".repeat(5000))) {
            assertThatThrownBy(() -> Fractions.parse(text)).hasMessageContaining("40 digits");
        }
        assertThatThrownBy(() -> Fractions.parse("1/0")).hasMessageContaining("divides by zero");
    }

    @Test
    void normalizingGivesWhatTheScaledNumbersGive() {
        Instance scaled = Instance.goodsBuilder()
                .value("a", "x", 0.25)
                .value("a", "y", 0.75)
                .value("b", "x", 0)
                .build();
        assertThat(Instance.goodsBuilder()
                        .value("a", "x", 0.4)
                        .value("a", "y", 1.2)
                        .value("b", "x", 0)
                        .build()
                        .normalized())
                .isEqualTo(scaled);
    }
}
