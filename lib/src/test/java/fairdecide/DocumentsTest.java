package fairdecide;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.cli.Script;
import fairdecide.cli.Snippets;
import fairdecide.report.chart.Picture;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the code in the notebooks, the README and the docs. */
class DocumentsTest {
    private static final Path ROOT = Path.of("..");
    /** Blocks marked {@code sh} are run; those marked {@code shell} need more than this process or take long. */
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(java|sh)\n(.*?)^```");

    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Pattern FILE_NAME =
            Pattern.compile("(?<=^|\")(?=[\\w-]+\\.(?:html|csv|json|xlsx|png|svg)(?:$|\"))|^(?=sweep)");

    @TempDir
    Path scratch;

    static Stream<Path> notebooks() throws IOException {
        return Files.list(ROOT.resolve("notebooks"))
                .filter(file -> file.toString().endsWith(".ipynb"))
                .sorted();
    }

    static Stream<Path> pages() throws IOException {
        return Stream.concat(
                Stream.of(ROOT.resolve("README.md")),
                Files.list(ROOT.resolve("docs"))
                        .filter(file -> file.toString().endsWith(".md"))
                        .sorted());
    }

    /** The documents name files in the working folder; here those go to a scratch one. */
    private String inScratch(String text) {
        return FILE_NAME
                .matcher(text)
                .replaceAll(Matcher.quoteReplacement(scratch.toString().replace('\\', '/') + "/"));
    }

    @ParameterizedTest
    @MethodSource("notebooks")
    void everyCellRuns(Path notebook) throws IOException {
        JsonNode json = Run.parse(Files.readString(notebook));
        assertThat(json.at("/metadata/kernelspec/name").asText()).isEqualTo("java");
        List<String> cells = json.get("cells")
                .valueStream()
                .filter(cell -> cell.get("cell_type").asText().equals("code"))
                .map(cell ->
                        cell.get("source").valueStream().map(JsonNode::asText).collect(Collectors.joining()))
                .toList();
        assertThat(cells.get(0)).isEqualTo("%jars ../lib/target/fairdecide-all.jar");
        try (Snippets shell = new Snippets()) {
            cells.stream()
                    .skip(1)
                    .map(cell -> inScratch(cell).replace("\"data/", "\"../notebooks/data/"))
                    .forEach(shell::run);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everySnippetRunsAndEveryLinkLeadsSomewhere(Path page) throws Exception {
        String text = Files.readString(page);
        try (Snippets shell = new Snippets()) {
            shell.run(Snippets.IMPORTS);
            for (Matcher block = BLOCK.matcher(text); block.find(); ) {
                if (block.group(1).equals("java")) {
                    shell.run(inScratch(block.group(2)));
                    continue;
                }
                for (String line : block.group(2)
                        .lines()
                        .filter(command -> command.startsWith("./jbang "))
                        .toList()) {
                    runCommand(line);
                }
            }
        }
        assertThat(Pattern.compile("]\\((?!http)([^)#]+)")
                        .matcher(text)
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @Test
    void theThreeRecipesAreShortAndStandAlone() throws IOException {
        List<String> recipes = BLOCK.matcher(Files.readString(ROOT.resolve("docs/your-own-work.md")))
                .results()
                .map(block -> block.group(2))
                .toList();
        List<String> checks = List.of(
                "totals.doubleColumn(1).asList().equals(result.outcome().utilities().stream().map(Number::doubleValue).toList())",
                "sweep.points().size() == 21 && sweep.flips().size() == 3",
                "runs.table().doubleColumn(\"served\").min() == 4");
        assertThat(recipes)
                .hasSameSizeAs(checks)
                .allMatch(recipe -> recipe.lines().count() < 15);
        for (int k = 0; k < recipes.size(); k++) {
            try (Snippets shell = new Snippets()) {
                shell.run(inScratch(recipes.get(k)));
                shell.run("if (!(" + checks.get(k) + ")) throw new AssertionError();");
            }
        }
        for (String picture : List.of("totals.png", "flips.png", "served.png")) {
            assertThat(scratch.resolve(Picture.obstacle().isEmpty() ? picture : picture + ".html"))
                    .isNotEmptyFile();
        }
    }

    private void runCommand(String line) throws ReflectiveOperationException {
        List<String> words = WORD.matcher(line.replaceAll("\\s+# .*", ""))
                .results()
                .map(word -> Stream.of(word.group(1), word.group(2), word.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .map(this::inScratch)
                .toList();
        Run run = Run.of(
                (Script) Class.forName("scripts." + Run.classOf(words.get(1)))
                        .getConstructor()
                        .newInstance(),
                words.subList(2, words.size()).toArray());
        assertThat(run.status()).as("%s%n%s", line, run.err()).isZero();
    }
}
