package fairdecide.io.layout;

import fairdecide.model.Fractions;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Options as a message offers them, ready to be pasted into a shell. */
public final class Mend {
    private Mend() {}

    /** An option with a value that is the user's text. */
    public static String of(String option, String value) {
        boolean plain = value.chars().noneMatch(c -> "\"$`\\!".indexOf(c) >= 0);
        return option + " " + (plain ? '"' + value + '"' : "'" + value.replace("'", "'\\''") + "'");
    }

    /** The option for some words beside those that have a score. A value that the word does not give away is left to the user. */
    static String scores(Collection<String> words, ReadSettings given, boolean besidePoll) {
        Stream<String> known =
                given.scores.entrySet().stream().map(score -> score.getKey() + "=" + Fractions.text(score.getValue()));
        boolean polled = words.stream().allMatch(word -> PollWords.worth(word) >= 0)
                && given.scores.keySet().stream().allMatch(word -> PollWords.worth(word) < 0);
        boolean graded = besidePoll || words.stream().anyMatch(word -> PollWords.worth(word) == PollWords.MAYBE);
        List<String> fresh = words.stream()
                .map(word -> {
                    String value = polled
                            ? String.valueOf(PollWords.worth(word) / (graded ? 1 : PollWords.YES))
                            : Places.numberIn(word)
                                    .filter(number -> Character.isDigit(word.charAt(0)) && !Places.isOrdinal(word))
                                    .map(String::valueOf)
                                    .orElse("?");
                    return word.replaceAll("\\s+", " ") + "=" + value;
                })
                .toList();
        boolean open = fresh.stream().anyMatch(item -> item.endsWith("=?"));
        return of("--scores", Stream.concat(known, fresh.stream()).collect(Collectors.joining(",")))
                + (open ? " (a number for each ?)" : "");
    }
}
