package fairdecide.testing;

import static org.assertj.core.api.Assertions.assertThatCode;

import fairdecide.cli.InputOptions;
import fairdecide.cli.Terminal;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Finds the options that messages offer, and tries them. */
public final class Mends {
    private static final String WORD =
            "\"[^\"]*\"|(?:'[^']*'|\\\\')+|--[a-z-]+|\\d+|first|last|point|comma|choices|goods|survey|form";
    private static final Pattern RUN = Pattern.compile("--[a-z-]+(?: (?:" + WORD + ")(?![\\w-]))*");

    private Mends() {}

    /** What a reading comes to: an instance or a refusal. */
    public record Attempt(Instance instance, String refusal) {
        public static Attempt of(byte[] file, List<String> args) {
            InputOptions options = new InputOptions();
            // Setting a parser up takes longer than reading a small table.
            if (!args.isEmpty()) {
                assertThatCode(() -> new CommandLine(options).parseArgs(args.toArray(String[]::new)))
                        .as("%s", args)
                        .doesNotThrowAnyException();
            }
            Terminal terminal =
                    new Terminal(new ByteArrayInputStream(file), Writer.nullWriter(), Writer.nullWriter(), false);
            try {
                return new Attempt(options.load("-", terminal), null);
            } catch (InputException refusal) {
                return new Attempt(null, refusal.getMessage());
            }
        }

        /** The refusal, or else the warnings. */
        public String message() {
            return refusal != null
                    ? refusal
                    : String.join(" ", instance.origin().warnings());
        }
    }

    /** Each run of options in a message, as a shell would split it. */
    public static List<List<String>> in(String message) {
        return RUN.matcher(message.replace("--budget AMOUNT", "--budget 100"))
                .results()
                .map(run -> Pattern.compile(WORD)
                        .matcher(run.group())
                        .results()
                        .map(word -> unquoted(word.group()))
                        .toList())
                .distinct()
                .toList();
    }

    private static String unquoted(String word) {
        return word.startsWith("\"") || word.startsWith("'")
                ? word.substring(1, word.length() - 1).replace("'\\''", "'")
                : word;
    }

    /** The options with a mend added, whose question marks a user fills in. An option that cannot be repeated is replaced. */
    public static List<String> with(List<String> args, List<String> mend, ToIntFunction<String> score) {
        List<String> all = new ArrayList<>(args);
        for (String option : mend) {
            int at = option.startsWith("--") && !option.startsWith("--ignore") ? all.indexOf(option) : -1;
            if (at >= 0) {
                all.subList(at, at + (List.of("--ranks", "--anonymous").contains(option) ? 1 : 2))
                        .clear();
            }
        }
        mend.forEach(word -> all.add(Pattern.compile("(?<=^|=\\d,|=\\?,)([^=]+)=\\?")
                .matcher(word)
                .replaceAll(open -> Matcher.quoteReplacement(open.group(1) + "=" + score.applyAsInt(open.group(1))))));
        return all;
    }
}
