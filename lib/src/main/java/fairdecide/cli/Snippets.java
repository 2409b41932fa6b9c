package fairdecide.cli;

import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.Locale;
import java.util.stream.Collectors;
import jdk.jshell.EvalException;
import jdk.jshell.ExpressionSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.VarSnippet;

/** Runs Java through JShell in this process. Unlike the JShell tool, it stops at the first error and says so. */
public final class Snippets implements AutoCloseable {
    /** What the REPL and the notebooks start with. */
    public static final String IMPORTS = """
            import static fairdecide.Fair.*;
            import fairdecide.axioms.*;
            import fairdecide.experiment.*;
            import fairdecide.mechanisms.*;
            import fairdecide.model.*;
            import java.nio.file.*;
            import java.util.*;
            import java.util.stream.*;
            import tech.tablesaw.api.*;
            """;

    private final JShell shell = JShell.builder().executionEngine("local").build();
    private String lastValue = "";

    public Snippets() {
        shell.addToClasspath(System.getProperty("java.class.path"));
    }

    /** Runs each snippet in turn, and throws an {@link InputException} if one does not compile or throws. */
    public void run(String code) {
        for (String rest = code; !rest.isBlank(); ) {
            SourceCodeAnalysis.CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
            if (next.completeness() == SourceCodeAnalysis.Completeness.EMPTY) {
                return;
            }
            if (next.source() == null) {
                throw new InputException(
                        "The code ends in the middle of " + Names.quoted(rest.strip()) + ". Complete it.");
            }
            shell.eval(next.source()).stream()
                    .filter(event -> event.causeSnippet() == null)
                    .forEach(this::check);
            rest = next.remaining();
        }
    }

    /** Shows the value of the last snippet, if that was an expression. */
    public void showLastValue() {
        if (!lastValue.isEmpty()) {
            run("fairdecide.Fair.show(java.util.Objects.<Object>requireNonNullElse(" + lastValue + ", \"null\"));");
        }
    }

    private void check(SnippetEvent event) {
        Snippet snippet = event.snippet();
        String place = " In: " + snippet.source().strip();
        if (event.status() == Snippet.Status.REJECTED) {
            throw new InputException(shell.diagnostics(snippet)
                            .map(problem -> problem.getMessage(Locale.ENGLISH))
                            .collect(Collectors.joining("; "))
                    + "." + place);
        }
        if (event.exception() != null) {
            String type = event.exception() instanceof EvalException thrown
                    ? thrown.getExceptionClassName()
                    : "Unresolved reference";
            throw new InputException(type + ": " + event.exception().getMessage() + place);
        }
        lastValue = snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
                ? ((VarSnippet) snippet).name()
                : snippet.subKind() == Snippet.SubKind.VAR_VALUE_SUBKIND ? ((ExpressionSnippet) snippet).name() : "";
    }

    @Override
    public void close() {
        shell.close();
    }
}
