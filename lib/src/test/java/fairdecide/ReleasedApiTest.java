package fairdecide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever a release made public stays as it was. Each line of the stored list is a type's name and one fact about it. */
public class ReleasedApiTest {
    private static final String ABSTRACT = " must implement ";
    /** A record may get a text of its own in place of this, which the compiler makes final. */
    private static final String RECORD_TEXT = "final java.lang.String toString()";

    @Test
    void everyReleasedSignatureIsUnchanged() throws Exception {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
        List<String> present = new ArrayList<>();
        for (String type :
                released.stream().map(line -> line.split(" ")[0]).distinct().toList()) {
            present.addAll(facts(Class.forName(type, false, getClass().getClassLoader())));
        }
        assertThat(released).hasSizeGreaterThan(500);
        assertThat(released.stream()
                        .filter(line -> !present.contains(line)
                                && !present.contains(line.replace(RECORD_TEXT, RECORD_TEXT.replace("final ", "")))))
                .as("removed or changed")
                .isEmpty();
        assertThat(present.stream().filter(line -> line.contains(ABSTRACT) && !released.contains(line)))
                .as("new abstract methods, which break those who implement the type")
                .isEmpty();
    }

    private static List<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>(List.of("is " + type.toGenericString()));
        Stream.concat(Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(Objects::nonNull)
                .forEach(parent -> facts.add("extends " + parent.getTypeName()));
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                facts.add("has " + constructor.toGenericString());
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isAbstract(method.getModifiers())) {
                facts.add(ABSTRACT.strip() + " " + method.toGenericString());
            } else if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
                facts.add("has " + method.toGenericString().replace(" synchronized ", " "));
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                facts.add("has " + field.toGenericString());
            }
        }
        return facts.stream()
                .map(fact -> type.getName() + " " + fact.replace(type.getName() + ".", ""))
                .sorted()
                .toList();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** Prints the list for a folder of classes, which must be on the class path too. Packages marked as not API are left out. */
    public static void main(String... args) throws IOException, ReflectiveOperationException {
        Path root = Path.of(args[0]);
        try (Stream<Path> files = Files.walk(root, 3)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                String name =
                        root.relativize(file).toString().replace(".class", "").replaceAll("[/\\\\]", ".");
                Class<?> type = Class.forName(name, false, ReleasedApiTest.class.getClassLoader());
                if (Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                        .allMatch(each -> isVisible(each.getModifiers()))) {
                    facts(type).forEach(System.out::println);
                }
            }
        }
    }
}
