package fairdecide.experiment.hunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.Fair;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.experiment.Hunt;
import fairdecide.experiment.hunt.HuntTarget.Sighting;
import fairdecide.io.InstanceWriter;
import fairdecide.io.Json;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PursuitTest {
    private static final Size GOODS = new Size(3, 12, 1, true);

    private static List<Object> run(HuntTarget target, int cores) {
        Pursuit pursuit = new Pursuit(target, GOODS, 7, 600, Budget.ofSeconds(3600));
        Sighting best = pursuit.run(cores);
        return List.of(Json.text(InstanceWriter.json(best.instance())), best.guide(), pursuit.used());
    }

    @Test
    void theNumberOfCoresChangesNothing() {
        for (HuntTarget target : List.of(
                new WorstCase(Fair.mnw(), Axioms.RRS),
                new WorstCase(Fair.roundRobin(), Axioms.PO),
                new Impossibility(Requirement.parse("rrs,prop1,po"), GOODS))) {
            assertThat(target.isThreadSafe()).isTrue();
            assertThat(run(target, 1)).isEqualTo(run(target, 2)).isEqualTo(run(target, 5));
        }
    }

    @Test
    void codeOfOnesOwnStaysOnTheCallingThread() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Mechanism mechanism = instance -> {
            threads.add(Thread.currentThread());
            return Fair.mnw().choose(instance);
        };
        Axiom axiom = Axioms.share("nothing", (instance, player) -> {
            threads.add(Thread.currentThread());
            return 0;
        });
        for (Hunt hunt : List.of(
                Fair.hunt(mechanism, Axioms.RRS),
                Fair.hunt(Mechanisms.custom("mnw", mechanism), Axioms.RRS),
                Fair.hunt(Fair.mnw(), axiom),
                Fair.hunt(axiom),
                Fair.hunt(Fair.mnw(), "threads", result -> threads.add(Thread.currentThread()) ? 1 : 0))) {
            threads.clear();
            hunt.evaluations(100).run();
            assertThat(threads).containsExactly(Thread.currentThread());
        }
    }

    @Test
    void aFindIsWhatTheMechanismProves() {
        for (Mechanism mechanism : Mechanisms.applyingTo(Fair.goods(new int[][] {{1, 2}, {2, 1}}))) {
            Hunt.Catch caught = Fair.hunt(mechanism, Axioms.PROP)
                    .onGoods(3, 8)
                    .evaluations(200)
                    .run();
            Result again = mechanism.decide(caught.instance());
            assertThat(caught.found()).isTrue();
            assertThat(again.isOptimal()).isTrue();
            assertThat(Axioms.PROP.check(again.outcome()).ratio()).isEqualTo(caught.ratio());
        }
    }

    @Test
    void anOutcomeThatIsNotProvedIsNoFind() {
        Mechanism hasty = new Mechanism() {
            @Override
            public Outcome choose(Instance instance) {
                return decide(instance).outcome();
            }

            @Override
            public Result decide(Instance instance, Budget budget) {
                return Fair.leximin().decide(instance, budget.atMost(0));
            }
        };
        Instance instance = Fair.goods(new int[][] {{15, 4, 2}, {15, 3, 1}});
        Result result = hasty.decide(instance);
        assertThat(result.isOptimal()).isFalse();
        assertThat(Axioms.PROP.check(result.outcome()).fails()).isTrue();
        Sighting sighting = new WorstCase(hasty, Axioms.PROP).evaluate(instance, Budget.standard());
        assertThat(sighting.found()).isFalse();
        assertThat(sighting.ratio()).isNull();
    }

    @Test
    void cancellingKeepsTheFind() {
        Budget budget = Budget.ofSeconds(3600);
        AtomicInteger calls = new AtomicInteger();
        Hunt.Catch caught = Fair.hunt(Fair.utilitarian(), "calls", result -> {
                    if (calls.incrementAndGet() == 100) {
                        budget.cancel();
                    }
                    return result.outcome().served();
                })
                .evaluations(Long.MAX_VALUE)
                .run(budget);
        assertThat(caught.found()).isTrue();
        assertThat(caught.evaluations()).isEqualTo(100);
    }

    @Test
    void theTimeLimitEndsAnEndlessHunt() {
        Hunt endless = Fair.hunt(Fair.leximin(), Axioms.RRS).evaluations(Long.MAX_VALUE);
        assertThat(endless.run(Budget.ofSeconds(0)).evaluations()).isEqualTo(1);
        assertThat(endless.run(Budget.ofSeconds(0.2)).found()).isFalse();
    }

    @Test
    void aFailureInAWalkReachesTheCaller() {
        AtomicInteger calls = new AtomicInteger();
        Mechanism brittle = instance -> {
            if (calls.incrementAndGet() == 10) {
                throw new ArithmeticException("mine");
            }
            return Fair.leximin().choose(instance);
        };
        assertThatThrownBy(Fair.hunt(brittle, Axioms.RRS)::run)
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("mine");
    }

    @Test
    void changesKeepToTheSize() {
        Random random = new Random(1);
        Moves moves = new Moves(random);
        for (Size size : List.of(GOODS, new Size(1, 1, 1, true), new Size(4, 7, 3, false))) {
            Kinds kinds = moves.fresh(size, 3);
            for (int step = 0; step < 1000; step++) {
                kinds = moves.change(kinds, random.nextInt(kinds.playerKinds()), false);
                assertThat(kinds.instance().playerCount()).isEqualTo(size.players());
                assertThat(kinds.instance().issueCount()).isBetween(1, size.issues());
            }
        }
    }
}
