package fairdecide.report.wording;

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
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns numbers, lists and names into the phrases that all reports share. The result is the same in every locale. */
public final class Words {
    private static final int MOST_LISTED = 6;

    private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d*");

    private Words() {}

    /** Whole numbers in full; others to two decimals, or to three digits if they are small. */
    public static String number(BigFraction value) {
        BigDecimal above = new BigDecimal(value.getNumerator());
        BigDecimal below = new BigDecimal(value.getDenominator());
        BigDecimal rounded = value.abs().compareTo(BigFraction.ONE) < 0
                ? above.divide(below, new MathContext(3))
                : above.divide(below, 2, RoundingMode.HALF_UP);
        return plain(rounded);
    }

    /** Two numbers with a word between them, with enough decimals to tell them apart. */
    public static String apart(BigFraction one, String between, BigFraction other) {
        String first = number(one);
        String second = number(other);
        for (int decimals = 3;
                first.equals(second) && decimals <= Fractions.MOST_DIGITS && one.compareTo(other) != 0;
                decimals++) {
            first = plain(Ratio.of(one, BigFraction.ONE).roundedDown(decimals));
            second = plain(Ratio.of(other, BigFraction.ONE).roundedDown(decimals));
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
        int shown = items.size() > MOST_LISTED ? MOST_LISTED - 1 : items.size() - 1;
        String last = items.size() > MOST_LISTED
                ? (items.size() - shown) + " more"
                : items.isEmpty() ? "nobody" : items.get(shown);
        return shown <= 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
    }

    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 3)) + "...";
    }

    public static String size(Instance instance) {
        return Names.counted(instance.playerCount(), "player") + " and "
                + Names.counted(instance.issueCount(), issue(instance));
    }

    public static String issue(Instance instance) {
        return instance.isGoods() ? "good" : "issue";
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

    /** As in "City: Oslo" and "Piano to Ann". */
    public static String decision(Outcome outcome, int issue) {
        Instance instance = outcome.instance();
        return shortened(instance.issues().get(issue), Labels.LONG)
                + (instance.isGoods() ? " to " : ": ")
                + shortened(chosen(outcome, issue), Labels.LONG);
    }

    /** By what percentage of the second, to two digits, one number differs from it. */
    public static String percentApart(BigFraction value, BigFraction from) {
        return plain(Ratio.of(from.subtract(value).abs().multiply(100), from)
                .decimal()
                .round(new MathContext(2)));
    }

    public static String totalUtility(Instance instance) {
        return instance.weights().areOnes() ? "Total utility" : "Weighted total utility";
    }

    /** What follows a player's best case in the sentence on her proportional share. */
    public static String entitlement(Instance instance, int player) {
        return instance.isWeighted()
                ? "with " + share(instance.weights().part(player).doubleValue())
                        + " of all weight they are owed that part of it, which is "
                : "as one of " + instance.playerCount() + " they are owed an equal part of that, which is ";
    }
}
