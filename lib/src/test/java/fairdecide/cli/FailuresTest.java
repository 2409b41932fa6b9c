package fairdecide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.search.Budget;
import fairdecide.testing.Run;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;
import scripts.decide;
import scripts.generate;

/** A failure gets a message, and a status that no script takes for a verdict. */
class FailuresTest {
    @Command(name = "failing")
    private static final class Failing extends Script {
        private final Throwable failure;

        Failing(Throwable failure) {
            this.failure = failure;
        }

        @Override
        public Integer call() {
            if (failure instanceof Error error) {
                throw error;
            }
            throw new CompletionException(failure);
        }
    }

    @Command(name = "interrupted")
    private static final class Interrupted extends Script {
        @Override
        public Integer call() {
            Budget budget = budget(new TimeLimit());
            return forEach(List.of("example:town", "example:estate"), new InputOptions(), instance -> {
                budget.cancel();
                terminal().print("decided\n");
                return DONE;
            });
        }
    }

    @Test
    void anyErrorIsReported() {
        for (Throwable failure :
                List.of(new AssertionError("why"), new StackOverflowError("why"), new IllegalStateException("why"))) {
            Run run = Run.of(new Failing(failure));
            assertThat(run.status()).isEqualTo(70);
            assertThat(run.err()).contains("defect", "why");
        }
        Run missing = Run.of(new Failing(new UnsatisfiedLinkError("no jniortools")));
        assertThat(missing.status()).isEqualTo(70);
        assertThat(missing.err()).contains("could not be loaded", "no jniortools");
        assertThat(Run.of(new Failing(new OutOfMemoryError())).status()).isEqualTo(2);
    }

    @Test
    void lostOutputIsReported() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        Map.of(new decide(), new String[] {"example:town", "example:estate"}, new generate(), new String[] {"--help"})
                .forEach((script, args) -> {
                    StringWriter err = new StringWriter();
                    assertThat(script.execute(new Terminal(InputStream.nullInputStream(), closed, err, false), args))
                            .isEqualTo(74);
                    assertThat(err.toString())
                            .contains("standard output could not be written")
                            .doesNotContain("estate");
                });
    }

    @Test
    void filesAfterAnInterruptionAreNotDecided() {
        Run run = Run.of(new Interrupted());
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).hasLineCount(1);
        assertThat(run.err()).contains("example:estate was not decided");
    }

    @Test
    void anOverwrittenFileKeepsItsModeAndItsLink(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("private.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("private.csv"));
        assertThat(Run.of(new decide(), "example:town", "--csv", link).status()).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(file).content().startsWith("issue,alternative");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void tooManyDenominatorsAreRefusedByTheirLimit() {
        Run run = Run.of(new decide(), Run.RESOURCES.resolve("proofs/many-denominators.csv"), "--normalize");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("many-denominators.csv", "limit of 1000 digits", "Round them");
    }
}
