package fairdecide.report.wording;

import fairdecide.axioms.Requirement;
import fairdecide.axioms.Verdict;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.report.PlainText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns numbers, lists and names into the phrases that all reports share. The result is the same in every locale. */
public final class Words {
    private static final int MOST_LISTED = 6;
    private static final int LONGEST_NAME = 70;

    private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d*");

    private Words() {}

    /** Whole numbers in full; others to two decimals, or to three digits if they are small. */
    public static String number(BigFraction value) {
        BigDecimal above = new BigDecimal(value.getNumerator());
        BigDecimal below = new BigDecimal(value.getDenominator());
        BigDecimal rounded = value.abs().compareTo(BigFraction.ONE) < 0
                ? above.divide(below, new MathContext(3))
                : above.divide(below, 2, RoundingMode.HALF_UP);
        return grouped(plain(rounded));
    }

    /** As {@link #number}, but never with a single decimal, which money does not have. */
    public static String cents(BigFraction value) {
        String text = number(value);
        return text.matches(".*\\.\\d") ? text + "0" : text;
    }

    /** Puts a comma between each three digits of the whole part. */
    public static String grouped(String number) {
        StringBuilder text = new StringBuilder(number);
        int first = number.startsWith("-") ? 1 : 0;
        int end = first;
        while (end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        for (int at = end - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    public static String count(long count) {
        return grouped(String.valueOf(count));
    }

    /** As in "1 voter" and "2,031 voters". */
    public static String counted(long count, String noun) {
        return count(count) + " " + (count == 1 ? noun : plural(noun));
    }

    public static String plural(String noun) {
        return noun.equals("person") ? "people" : noun + "s";
    }

    public static String capital(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Joins the sentences that are not empty. */
    public static String sentences(String... sentences) {
        return Stream.of(sentences).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Two numbers with a word between them, with enough decimals to tell them apart. */
    public static String apart(BigFraction one, String between, BigFraction other) {
        String first = number(one);
        String second = number(other);
        for (int decimals = 3;
                first.equals(second) && decimals <= Fractions.MOST_DIGITS && one.compareTo(other) != 0;
                decimals++) {
            first = grouped(plain(Ratio.of(one, BigFraction.ONE).roundedDown(decimals)));
            second = grouped(plain(Ratio.of(other, BigFraction.ONE).roundedDown(decimals)));
        }
        return first + between + second;
    }

    public static String signed(BigFraction value) {
        return (value.signum() > 0 ? "+" : "") + number(value);
    }

    public static String decimal(double value, int places) {
        return plain(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP));
    }

    /** Rounded down, so that a ratio below 1 never shows as 1.00. */
    public static String ratio(Ratio ratio) {
        return ratio.isInfinite() ? "inf" : ratio.roundedDown(2).toPlainString();
    }

    public static String ratio(double ratio) {
        if (!Double.isFinite(ratio)) {
            return Double.isNaN(ratio) ? "-" : "inf";
        }
        return BigDecimal.valueOf(ratio).setScale(2, RoundingMode.FLOOR).toPlainString();
    }

    /** Rounded down, so that only everything shows as 100%. */
    public static String percent(long part, long whole) {
        return whole == 0 ? "-" : plain(BigDecimal.valueOf(1000 * part / whole, 1)) + "%";
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    public static String seconds(double seconds) {
        return seconds < 1 ? decimal(1000 * seconds, seconds < 0.01 ? 2 : 0) + " ms" : decimal(seconds, 1) + " s";
    }

    /** As in "a, b and c", or "a, b, ... and 9 more". */
    public static String list(List<String> items) {
        return list(items, MOST_LISTED);
    }

    public static String list(List<String> items, int most) {
        int shown = items.size() > most ? most - 1 : items.size() - 1;
        String last = items.size() > most
                ? count(items.size() - shown) + " more"
                : items.isEmpty() ? "nobody" : items.get(shown);
        return shown <= 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
    }

    /** A name as it stands in a sentence. Anything but one capitalised word is put in quotation marks, or it could be taken for part of the sentence. */
    public static String name(String name) {
        boolean plain = name.length() <= Labels.SHORT
                && name.matches("[\\p{L}\\p{N}\\p{M}'-]+")
                && !Character.isLowerCase(name.charAt(0));
        return plain ? name : "\"" + shortened(name, LONGEST_NAME) + "\"";
    }

    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 3)) + "...";
    }

    public static String size(Instance instance) {
        return Names.counted(instance.playerCount(), "player") + " and "
                + Names.counted(instance.issueCount(), instance.isGoods() ? "good" : "issue");
    }

    public static String issueHeading(Instance instance) {
        return instance.isGoods() ? "Good" : "Issue";
    }

    public static String chosen(Outcome outcome, int issue) {
        return alternative(outcome.instance(), issue, outcome.choice(issue));
    }

    public static String alternative(Instance instance, int issue, int alternative) {
        return instance.isGoods()
                ? player(instance, alternative)
                : instance.alternatives(issue).get(alternative);
    }

    /** A name that is only a number reads as "participant 456". */
    public static String player(Instance instance, int player) {
        return player(instance.players().get(player));
    }

    public static String player(String name) {
        return named("participant", name);
    }

    public static String group(String name) {
        return named("group", name);
    }

    private static String named(String kind, String name) {
        return NUMBER.matcher(name).matches() ? kind + " " + name : name;
    }

    /** A part of 1, to the nearest percent, but 0% and 100% only if it is exactly that. */
    public static String share(double part) {
        long percent = Math.round(100 * part);
        return !Double.isFinite(part)
                ? "-"
                : percent == 0 && part > 0 ? "<1%" : percent == 100 && part < 1 ? ">99%" : percent + "%";
    }

    /** A whole percentage, rounded down so that "at least" stays true. Only nothing shows as 0%. */
    public static String share(Ratio part) {
        BigDecimal percent = part.roundedDown(2).movePointRight(2);
        return percent.signum() == 0 && part.compareTo(Ratio.of(0, 1)) > 0 ? "<1%" : percent.toPlainString() + "%";
    }

    /** A part of 1 as a percentage with two digits, for small differences. */
    public static String finePercent(double part) {
        return part < 0.000_000_1
                ? "less than 0.00001%"
                : plain(BigDecimal.valueOf(100 * part).round(new MathContext(part < 0.995 ? 2 : 6))) + "%";
    }

    /** As in "holds (1.25)". */
    public static String verdict(Verdict verdict) {
        String ratio = verdict.ratio().map(value -> " (" + ratio(value) + ")").orElse("");
        return verdict.isVacuous() ? "vacuous" : verdict.status() + ratio;
    }

    /** A sentence for a caption, with a space before it; nothing if the count is 0. */
    public static String note(String lead, long count, String noun) {
        return count > 0 ? " " + lead + ": " + Names.counted(count, noun) + "." : "";
    }

    /** A user's text as it stands in a plot. */
    public static String label(String text, int most) {
        return PlainText.safe(shortened(text, most));
    }

    /** To three decimals, or to three digits if it is small. */
    public static String measured(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
        }
        return Math.abs(value) < 0.1 ? plain(BigDecimal.valueOf(value).round(new MathContext(3))) : decimal(value, 3);
    }

    /** An axiom with the ratio that is asked of it, as in "2/3 of RRS". */
    public static String requirement(Requirement requirement) {
        int order = requirement.ratio().compareTo(BigFraction.ONE);
        return (order == 0 ? "" : Fractions.text(requirement.ratio()) + (order < 0 ? " of " : " times "))
                + requirement.axiom().title();
    }
}
