package fairdecide;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.experiment.Family;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a REPL or a notebook prints of the things that the library returns. */
class PrintingTest {
    /** They serve algorithms and other packages. */
    private static final Pattern UNPROMISED =
            Pattern.compile("fairdecide\\.(\\w+\\.[a-z]+\\..*|.*\\.(Tops|UtilityMatrix|Deadline))");

    private static void reach(Type type, Set<Class<?>> reached) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> reach(argument, reached));
        } else if (type instanceof Class<?> ours
                && ours.getName().startsWith("fairdecide.")
                && !UNPROMISED.matcher(ours.getName()).matches()
                && reached.add(ours)) {
            Stream.of(ours.getMethods()).forEach(method -> reach(method.getGenericReturnType(), reached));
            Stream.of(ours.getClasses()).forEach(nested -> reach(nested, reached));
        }
    }

    private static boolean printsRaw(Class<?> type) {
        try {
            Method toString = type.getMethod("toString");
            // The one that the compiler gives a record is final.
            return toString.getDeclaringClass() == Object.class
                    || (type.isRecord() && Modifier.isFinal(toString.getModifiers()));
        } catch (NoSuchMethodException impossible) {
            throw new AssertionError(impossible);
        }
    }

    @Test
    void nothingThatFairLeadsToPrintsAsAHashOrARawRecord() {
        Set<Class<?>> reached = new HashSet<>();
        reach(Fair.class, reached);
        reached.remove(Fair.class);
        assertThat(reached).hasSizeGreaterThan(40);
        assertThat(reached.stream().filter(type -> !type.isInterface() && printsRaw(type)))
                .isEmpty();
    }

    @Test
    void norDoWhatImplementsItsInterfaces() {
        Stream<Object> things = Stream.of(
                Fair.RRS,
                Fair.PO,
                Fair.shareAxiom("mine", (instance, player) -> 1),
                Fair.mnw(),
                Fair.named("mine", Fair.mnw()),
                Fair.blocs(3, 3, 2),
                Family.of("mine", random -> Fair.example("town")));
        assertThat(things.map(Object::getClass).filter(PrintingTest::printsRaw)).isEmpty();
    }
}
