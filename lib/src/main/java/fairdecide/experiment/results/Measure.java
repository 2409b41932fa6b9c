package fairdecide.experiment.results;

import fairdecide.mechanisms.Result;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A number that the user computes from each result. */
public record Measure(String name, Function<Result, ? extends @Nullable Number> function) {
    /** Empty if the function gives null or NaN. */
    public Optional<Number> of(Result result) {
        Number value = function.apply(result);
        return value == null || Double.isNaN(value.doubleValue()) ? Optional.empty() : Optional.of(value);
    }
}
