package fairdecide.experiment;

import fairdecide.io.Json;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.Names;
import fairdecide.model.Origin;
import fairdecide.model.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a mechanism decides at each value of a {@link Sweep}. It can be given to {@code show}, {@code table} and {@code sweepPlot}. */
public final class SweepResult {

    private final String name;
    private final BigFraction current;
    private final Mechanism mechanism;
    private final List<Point> points;
    private final List<Flip> flips;
    private final List<BigFraction> infeasible;
    private final boolean complete;
    private final Origin origin;

    /**
     * The decision at one value. It keeps no instance, so that a sweep of a large one fits in memory.
     *
     * @param status as {@link Result#label}
     * @param spent empty without a budget
     * @param withNothing how many players have a preference and get nothing
     */
    public record Point(
            BigFraction value,
            String status,
            double gap,
            Map<String, String> decisions,
            List<String> players,
            List<BigFraction> utilities,
            Optional<BigFraction> spent,
            long withNothing) {
        static Point of(BigFraction value, Result result) {
            Outcome outcome = result.outcome();
            return new Point(
                    value,
                    result.label(),
                    result.gap(),
                    outcome.decisions(),
                    result.instance().players(),
                    outcome.utilities(),
                    Optional.ofNullable(outcome.sums().get(Constraint.BUDGET)),
                    result.instance().tops().caring() - outcome.served());
        }

        @Override
        public String toString() {
            return "at " + Fractions.decimalText(value) + " (" + status + "): " + decisions;
        }
    }

    /**
     * An issue that is decided differently at two neighbouring values.
     *
     * @param tie whether, at either value, an outcome with the other choice is exactly as good; empty if not known
     */
    public record Flip(
            String issue, BigFraction from, BigFraction to, String before, String after, Optional<Boolean> tie) {
        @Override
        public String toString() {
            return issue + " flips from " + before + " to " + after + " between " + Fractions.decimalText(from)
                    + " and " + Fractions.decimalText(to) + (tie.orElse(false) ? ", where they tie" : "");
        }
    }

    SweepResult(
            String name,
            BigFraction current,
            Mechanism mechanism,
            List<Point> points,
            List<Flip> flips,
            List<BigFraction> infeasible,
            boolean complete,
            Origin origin) {
        this.infeasible = List.copyOf(infeasible);
        this.origin = origin;
        this.name = name;
        this.current = current;
        this.mechanism = mechanism;
        this.points = List.copyOf(points);
        this.flips = List.copyOf(flips);
        this.complete = complete;
    }

    /** How the instance was read. */
    public Origin origin() {
        return origin;
    }

    /** What was varied, in words. */
    public String name() {
        return name;
    }

    /** Its value in the instance as it stands. */
    public BigFraction current() {
        return current;
    }

    public Mechanism mechanism() {
        return mechanism;
    }

    /** In ascending order of value. */
    public List<Point> points() {
        return points;
    }

    /** In ascending order of value. Between two values, a decision may flip and flip back unseen. */
    public List<Flip> flips() {
        return flips;
    }

    /** The values at which no outcome meets the constraints. They have no point. */
    public List<BigFraction> infeasible() {
        return infeasible;
    }

    /** False if the sweep was cancelled before its last value, or at some value time ran out before anything feasible was found. */
    public boolean isComplete() {
        return complete;
    }

    /** How many of the searches ran out of time. */
    public long unfinished() {
        return points.stream()
                .filter(point -> point.status().equals("feasible"))
                .count();
    }

    /** The object that {@code whatif --sweep --json} prints. */
    public Map<String, Object> json() {
        Map<String, Object> json = Json.object("mechanism", mechanism.name(), "sweep", name, "complete", complete);
        json.put("points", points.stream().map(SweepResult::json).toList());
        json.put("flips", flips.stream().map(SweepResult::json).toList());
        if (!infeasible.isEmpty()) {
            json.put("infeasible", infeasible);
        }
        return json;
    }

    private static Map<String, Object> json(Point point) {
        Map<String, Object> json = Json.object("value", point.value(), "status", point.status(), "gap", point.gap());
        json.put("outcome", point.decisions());
        point.spent().ifPresent(spent -> json.put("spent", spent));
        json.put(
                "players",
                IntStream.range(0, point.players().size())
                        .mapToObj(i -> Json.object(
                                "name",
                                point.players().get(i),
                                "utility",
                                point.utilities().get(i)))
                        .toList());
        return json;
    }

    private static Map<String, Object> json(Flip flip) {
        Map<String, Object> json = Json.object("issue", flip.issue(), "from", flip.from(), "to", flip.to());
        json.putAll(Json.object("before", flip.before(), "after", flip.after()));
        json.put("tie", flip.tie().isPresent() ? flip.tie().get() : Json.NULL);
        return json;
    }

    @Override
    public String toString() {
        return name + ", at " + Names.counted(points.size(), "value") + " by " + mechanism.name() + ": "
                + Names.counted(flips.size(), "flip");
    }
}
