package fairdecide.model.rules;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to name an issue or a player in a what-if or a rule, beside its whole name. */
public final class Mentions {
    private static final Pattern NUMBER = Pattern.compile("#?(\\d{1,9})");

    private Mentions() {}

    /** The name of the issue that has this name, else this id, else this number as in {@code 3} or {@code #3}, else these opening words. */
    public static String issue(Instance instance, String mention) {
        List<String> issues = instance.issues();
        String folded = Names.fold(mention);
        if (issues.stream().map(Names::fold).anyMatch(folded::equals)) {
            return issues.get(instance.issueIndex(mention));
        }

        String byId = instance.origin().ids().get(mention.strip().replaceFirst("(?i)^id +", ""));
        if (byId != null && issues.contains(byId)) {
            int position = folded.matches("\\d{1,9}") ? Integer.parseInt(folded) - 1 : -1;
            if (position >= 0
                    && position < issues.size()
                    && !issues.get(position).equals(byId)) {
                throw new InputException(Names.quoted(mention) + " is the id of " + Names.quoted(byId)
                        + " and the number of " + Names.quoted(issues.get(position)) + ". Write \"id " + folded
                        + "\" or \"#" + folded + "\".");
            }
            return byId;
        }
        // Reports cut long names short with dots.
        String opening = folded.replaceFirst("(\\.\\.\\.|\u2026)$", "");
        List<Integer> found = IntStream.range(0, issues.size())
                .filter(t -> !opening.isEmpty() && opens(Names.fold(issues.get(t)), opening, !opening.equals(folded)))
                .boxed()
                .toList();
        Matcher number = NUMBER.matcher(folded);
        int numbered = number.matches() ? Integer.parseInt(number.group(1)) - 1 : -1;
        if (numbered >= 0 && numbered < issues.size()) {
            if (folded.startsWith("#") || List.of(numbered).containsAll(found)) {
                return issues.get(numbered);
            }
            throw new InputException(Names.quoted(mention) + " could be an issue's number or its first word. Write \"#"
                    + (numbered + 1) + "\", or give more words.");
        }
        if (number.matches() && found.isEmpty()) {
            throw new InputException("There is no issue " + Names.quoted(mention) + ". The numbers run from 1 to "
                    + issues.size() + ".");
        }
        if (found.size() > 1) {
            throw new InputException(found.size() + " issues begin with " + Names.quoted(mention) + ": "
                    + found.stream()
                            .limit(3)
                            .map(t -> "#" + (t + 1) + " " + Names.quoted(issues.get(t)))
                            .collect(Collectors.joining(", "))
                    + (found.size() > 3 ? ", ..." : ".") + " Give more words, or the number.");
        }
        if (found.isEmpty()
                && folded.startsWith("id ")
                && !instance.origin().ids().isEmpty()) {
            throw new InputException("There is no issue with the " + folded + ". A report lists the ids.");
        }
        return issues.get(found.isEmpty() ? instance.issueIndex(mention) : found.get(0));
    }

    /** Only whole words count, so that "Item 1" is never taken for "Item 12". */
    private static boolean opens(String name, String opening, boolean cut) {
        return name.startsWith(opening)
                && (cut
                        || name.length() == opening.length()
                        || !Character.isLetterOrDigit(name.charAt(opening.length()))
                        || Character.isIdeographic(name.charAt(opening.length())));
    }

    /** Reports call the player 456 "participant 456". */
    public static String player(Instance instance, String mention) {
        String number = Names.fold(mention).replaceFirst("^participant (?=\\d+$)", "");
        return !instance.players().contains(mention)
                        && number.length() < mention.length()
                        && instance.players().contains(number)
                ? number
                : mention;
    }

    /** An issue and one of its alternatives, by position. */
    public record Choice(int issue, int alternative) {}

    /** Reads {@code ISSUE=ALTERNATIVE}, an issue alone, or an alternative that only one issue has. Names may hold an equals sign, so each way to split the text is tried. */
    public static Choice choice(Instance instance, String mention, IntUnaryOperator ifIssueAlone) {
        List<InputException> refusals = new ArrayList<>();
        for (int at = 0; at <= mention.length(); at++) {
            boolean alone = at == mention.length();
            try {
                if (alone || mention.charAt(at) == '=') {
                    int t = instance.issues().indexOf(issue(instance, mention.substring(0, at)));
                    return new Choice(
                            t,
                            alone ? ifIssueAlone.applyAsInt(t) : alternative(instance, t, mention.substring(at + 1)));
                }
            } catch (InputException refusal) {
                refusals.add(refusal);
            }
        }
        List<Choice> named = IntStream.range(0, instance.issueCount())
                .boxed()
                .flatMap(t -> IntStream.range(0, instance.alternatives(t).size())
                        .filter(a -> Names.fold(instance.alternatives(t).get(a)).equals(Names.fold(mention)))
                        .mapToObj(a -> new Choice(t, a)))
                .limit(2)
                .toList();
        if (named.isEmpty()
                && !mention.contains("=")
                && String.valueOf(refusals.get(0).getMessage()).contains("Did you mean")) {
            Stream<String> alternatives = IntStream.range(0, instance.issueCount())
                    .boxed()
                    .flatMap(t -> instance.alternatives(t).stream())
                    .distinct();
            throw Names.unknown(
                    "issue or alternative",
                    mention,
                    Stream.concat(instance.issues().stream(), alternatives).toList());
        }
        if (named.size() != 1) {
            throw refusals.get(0);
        }
        return named.get(0);
    }

    private static int alternative(Instance instance, int issue, String mention) {
        return instance.alternativeIndex(issue, instance.isGoods() ? player(instance, mention) : mention);
    }
}
