package fairdecide;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.cli.Script;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The lists that JBang needs, and the rules of the layout, kept in step with the tree. */
class LayoutTest {
    private static final Path ROOT = Path.of("..");
    private static final Path SOURCES = Path.of("src/main/java/fairdecide");
    private static final Path CORE = Path.of("core/src/main/java/fairdecide");
    private static final List<String> LAYERS =
            List.of("model", "search", "axioms", "mechanisms", "io", "experiment", "report", "cli");

    private static List<String> matches(Path file, String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(file))
                .results()
                .map(match -> IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .collect(Collectors.joining(":")))
                .toList();
    }

    /** The sources in a package and below it, whichever module has them. */
    private static List<Path> sources(String folder) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path module : List.of(CORE, SOURCES)) {
            if (Files.exists(module.resolve(folder))) {
                sources.addAll(javaFiles(module.resolve(folder)));
            }
        }
        assertThat(sources).as(folder).isNotEmpty();
        return sources;
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static Set<Path> listedFrom(Path file) throws IOException {
        Set<Path> listed = new HashSet<>(Set.of(file));
        for (String line : matches(file, "(?m)^//SOURCES (.*)$")) {
            for (String name : line.split(" ")) {
                listed.addAll(listedFrom(file.resolveSibling(name).normalize()));
            }
        }
        return listed;
    }

    @Test
    void jbangIsGivenEverySource() throws IOException {
        assertThat(listedFrom(SOURCES.resolve("package-info.java")))
                .as("run lib/config/list-sources")
                .containsExactlyInAnyOrderElementsOf(sources(""));
        assertThat(listedFrom(ROOT.resolve("scripts/bench.java")))
                .containsAll(javaFiles(ROOT.resolve("scripts/benchmark")));
    }

    @Test
    void jbangIsGivenThePomsDependencies() throws IOException {
        List<String> declared = new ArrayList<>(dependencies("core/pom.xml"));
        declared.addAll(dependencies("fairdecide.pom.xml"));
        declared.removeIf(dependency -> dependency.startsWith("org.fairdecide:"));
        assertThat(matches(SOURCES.resolve("package-info.java"), "(?m)^//DEPS (.*)$"))
                .isEqualTo(declared);
    }

    @Test
    void theCoreDependsOnTwoSmallLibraries() throws IOException {
        assertThat(dependencies("core/pom.xml"))
                .map(dependency -> dependency.split(":")[1])
                .containsExactly("jspecify", "commons-numbers-fraction");
    }

    private static List<String> dependencies(String pom) throws IOException {
        return matches(
                Path.of(pom),
                "(?m)^    <dependency>\\s*<groupId>(.*)</groupId>\\s*<artifactId>(.*)</artifactId>\\s*<version>(.*)</version>(?!\\s*<scope>)");
    }

    @Test
    void aPackageImportsOnlyFromThoseBelowIt() throws IOException {
        for (String layer : LAYERS) {
            for (Path file : sources(layer)) {
                assertThat(matches(file, "(?m)^import fairdecide\\.(\\w+)"))
                        .as("%s", file)
                        .isSubsetOf(LAYERS.subList(0, LAYERS.indexOf(layer) + 1));
                assertThat(file).content().doesNotContain("ortools");
            }
        }
    }

    @Test
    void heuristicsCanNeitherReachAProofNorNarrowANode() throws IOException {
        for (Path file : sources("search/heuristic")) {
            assertThat(matches(file, "(?m)^import fairdecide\\.search\\.([a-z]+)\\."))
                    .as("%s", file)
                    .isSubsetOf("problem");
            assertThat(file)
                    .content()
                    .doesNotContainPattern(
                            "node\\.(remove|keepOnly|compact)\\(|(node\\.(bound|issues)|(node\\.(option|start|base)|least)\\[[^]]*]) [-+*]?= ");
        }
    }

    @Test
    void subPackagesSayThatTheyAreNotApi() throws IOException {
        for (Path file : sources("")) {
            if ((file.startsWith(CORE) ? CORE : SOURCES).relativize(file).getNameCount() > 2) {
                assertThat(file.resolveSibling("package-info.java")).content().contains("Not API.");
            }
        }
    }

    @Test
    void theArchitecturePageNamesEveryTrustedClass() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/architecture.md"));
        assertThat(sources("search").stream()
                        .filter(file -> !file.getParent().endsWith("heuristic"))
                        .map(file -> file.getFileName().toString().replace(".java", ""))
                        .filter(name -> !name.equals("package-info") && !page.contains("`" + name + "`")))
                .isEmpty();
    }

    @Test
    void everyAliasIsASubcommandWithAnExampleInItsHelp() throws Exception {
        for (Map.Entry<String, JsonNode> alias : Run.parse(Files.readString(ROOT.resolve("jbang-catalog.json")))
                .get("aliases")
                .properties()) {
            String name = alias.getKey();
            assertThat(ROOT.resolve(alias.getValue().get("script-ref").asText()))
                    .content()
                    .contains("//DESCRIPTION "
                            + alias.getValue().get("description").asText());
            if (!name.equals("experiment-spark")) {
                String type = Run.classOf(name);
                assertThat(ROOT.resolve("scripts/Main.java")).content().contains("\"" + name + "\", " + type + "::new");
                Script script = (Script)
                        Class.forName("scripts." + type).getConstructor().newInstance();
                assertThat(Run.of(script, "--help").out()).containsPattern("Example:\\R  " + name);
            }
        }
    }
}
