package fairdecide.model;

import fairdecide.model.rules.Carried;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The what-if copies of an instance. */
final class Edits {
    private Edits() {}

    static Instance set(Instance from, int player, int issue, int alternative, BigFraction utility) {
        if (utility.signum() < 0 || (from.isGoods() && utility.signum() > 0 && player != alternative)) {
            throw Instance.badUtility(
                    utility.signum(),
                    from.players().get(player),
                    from.issues().get(issue),
                    from.alternatives(issue).get(alternative));
        }
        EntryList entries = new EntryList();
        forEach(from, entries::add);
        entries.add(player, issue, alternative, utility);
        return Carried.over(
                from,
                Instance.of(from.isGoods(), from.players(), from.issues(), from.alternatives, entries, from.origin()),
                true);
    }

    static UtilityMatrix changeEach(Instance from, BiFunction<Integer, BigFraction, BigFraction> change) {
        EntryList entries = new EntryList();
        forEach(from, (i, t, a, utility) -> entries.add(i, t, a, change.apply(i, utility)));
        return Instance.of(from.isGoods(), from.players(), from.issues(), from.alternatives, entries, from.origin())
                .matrix();
    }

    static Instance alone(Instance from, int player, BitSet valued) {
        UtilityMatrix matrix = from.matrix();
        EntryList entries = new EntryList();
        valued.stream().forEach(t -> {
            for (int option = matrix.firstOption(t); option < matrix.firstOption(t + 1); option++) {
                int entry = matrix.entry(player, t, matrix.alternative(option));
                if (entry >= 0) {
                    entries.add(0, t, matrix.alternative(option), BigFraction.of(matrix.units(entry)));
                }
            }
        });
        List<String> name = List.of(from.players().get(player));
        return Instance.of(false, name, from.issues(), from.alternatives, entries, Origin.NONE);
    }

    static Instance dropPlayer(Instance from, int dropped) {
        EntryList entries = new EntryList();
        forEach(from, (i, t, a, utility) -> {
            if (i != dropped) {
                int moved = i > dropped ? i - 1 : i;
                entries.add(moved, t, from.isGoods() ? moved : a, utility);
            }
        });
        List<String> players = keep(from.players(), i -> i != dropped);
        List<List<String>> alternatives =
                from.isGoods() ? Collections.nCopies(from.issueCount(), players) : from.alternatives;
        return Carried.over(
                from, Instance.of(from.isGoods(), players, from.issues(), alternatives, entries, from.origin()), false);
    }

    static Instance dropIssue(Instance from, int dropped) {
        EntryList entries = new EntryList();
        forEach(from, (i, t, a, utility) -> {
            if (t != dropped) {
                entries.add(i, t > dropped ? t - 1 : t, a, utility);
            }
        });
        IntPredicate kept = t -> t != dropped;
        return Carried.over(
                from,
                Instance.of(
                        from.isGoods(),
                        from.players(),
                        keep(from.issues(), kept),
                        keep(from.alternatives, kept),
                        entries,
                        from.origin()),
                false);
    }

    static Instance reorder(Instance from, List<Integer> order) {
        int[] position = new int[from.issueCount()];
        IntStream.range(0, position.length).forEach(k -> position[order.get(k)] = k);
        EntryList entries = new EntryList();
        forEach(from, (i, t, a, utility) -> entries.add(i, position[t], a, utility));
        return Carried.over(
                from,
                Instance.of(
                        from.isGoods(),
                        from.players(),
                        order.stream().map(from.issues()::get).toList(),
                        order.stream().map(from.alternatives::get).toList(),
                        entries,
                        from.origin()),
                false);
    }

    static Instance restrict(Instance from, int issue, IntPredicate allowed) {
        int[] kept = IntStream.range(0, from.alternatives(issue).size())
                .filter(allowed)
                .toArray();
        EntryList entries = new EntryList();
        forEach(from, (i, t, a, utility) -> {
            int moved = t == issue ? Arrays.binarySearch(kept, a) : a;
            if (moved >= 0) {
                entries.add(i, t, moved, utility);
            }
        });
        List<List<String>> alternatives = new ArrayList<>(from.alternatives);
        alternatives.set(issue, keep(from.alternatives(issue), allowed));
        return Carried.over(
                from, Instance.of(false, from.players(), from.issues(), alternatives, entries, from.origin()), true);
    }

    /** A rule that is given twice counts once. */
    static Instance constrain(Instance from, List<Constraint> more) {
        Stream<Constraint> checked = from.withConstraints(more).constraints().stream();
        return from.withConstraints(
                Stream.concat(from.constraints().stream(), checked).distinct().toList());
    }

    static Instance setBudget(Instance from, BigFraction amount) {
        Constraint old = from.budget()
                .orElseThrow(
                        () -> new InputException(
                                "There is a budget, but nothing has a cost. Costs come from a column \"cost\" in a table with a row per project or per alternative, a Pabulib file, or a constraint named \"budget\"."));
        if (amount.signum() < 0) {
            throw new InputException("The budget is negative. It must be 0 or more.");
        }
        return from.withConstraints(from.constraints().stream()
                .map(each -> each.name().equals(old.name()) ? old.atMost(amount) : each)
                .toList());
    }

    private static <T> List<T> keep(List<T> items, IntPredicate kept) {
        return IntStream.range(0, items.size())
                .filter(kept)
                .mapToObj(items::get)
                .toList();
    }

    private static void forEach(Instance instance, Visitor visitor) {
        UtilityMatrix matrix = instance.matrix();
        for (int t = 0; t < instance.issueCount(); t++) {
            for (int option = matrix.firstOption(t); option < matrix.firstOption(t + 1); option++) {
                for (int e = matrix.firstEntry(option); e < matrix.firstEntry(option + 1); e++) {
                    visitor.visit(matrix.player(e), t, matrix.alternative(option), matrix.utility(e));
                }
            }
        }
    }

    private interface Visitor {
        void visit(int player, int issue, int alternative, BigFraction utility);
    }
}
