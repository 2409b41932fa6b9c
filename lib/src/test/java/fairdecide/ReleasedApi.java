package fairdecide;

import fairdecide.model.Instance;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import picocli.CommandLine;

/**
 * Describes the API of the library on the class path, as one line for each fact: a type, a supertype, a member, or an
 * option of a command.
 */
final class ReleasedApi {
    static final String ABSTRACT = " must implement ";

    /** The packages two levels below the root are not API, so a member whose signature needs one is not promised. */
    private static final Pattern INTERNAL_TYPE = Pattern.compile("fairdecide\\.[a-z]+\\.[a-z]+\\.");

    private ReleasedApi() {}

    static SortedSet<String> facts() {
        SortedSet<String> facts = new TreeSet<>();
        for (String root : List.of("fairdecide", "scripts")) {
            for (Class<?> type : ReflectionSupport.findAllClassesInPackage(root, ReleasedApi::isApi, any -> true)) {
                factsOf(type).stream()
                        .filter(fact -> !INTERNAL_TYPE.matcher(fact).find())
                        .map(fact -> type.getName() + " " + fact.replace(type.getName() + ".", ""))
                        .forEach(facts::add);
                if (type.isAnnotationPresent(CommandLine.Command.class)) {
                    CommandLine.Model.CommandSpec spec = new CommandLine(type).getCommandSpec();
                    spec.optionsMap().keySet().forEach(name -> facts.add("command " + spec.name() + " takes " + name));
                }
            }
        }
        return facts;
    }

    private static boolean isApi(Class<?> type) {
        return Stream.of(Fair.class, Instance.class)
                        .anyMatch(known -> origin(known).equals(origin(type)))
                && Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                        .allMatch(each -> isVisible(each.getModifiers()))
                && !INTERNAL_TYPE.matcher(type.getName()).find();
    }

    private static String origin(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation().toString();
    }

    private static List<String> factsOf(Class<?> type) {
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
            if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
                facts.add((Modifier.isAbstract(method.getModifiers()) ? ABSTRACT.stripLeading() : "has ")
                        + signature(method));
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                facts.add("has " + field.toGenericString());
            }
        }
        return facts;
    }

    /** Leaves out the modifiers that no caller can notice. Nothing can override a method of a final class. */
    private static String signature(Method method) {
        String signature = method.toGenericString().replace(" synchronized ", " ");
        return Modifier.isFinal(method.getDeclaringClass().getModifiers())
                ? signature.replace(" final ", " ")
                : signature;
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
