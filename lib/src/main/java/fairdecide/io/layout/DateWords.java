package fairdecide.io.layout;

import java.text.DateFormatSymbols;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether a heading names a day or a time, in the languages that most polls are in. */
final class DateWords {
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern FULL_DATE = Pattern.compile(
            "\\b((19|20)\\d\\d[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.] ?\\d\\d?[-/.] ?(19|20)\\d\\d|\\d\\d?/\\d\\d?/\\d\\d\\b)|\\d ?[月월] ?\\d|\\b\\d\\d?\\.\\d\\d?\\.(?!\\d)");
    private static final Pattern TIME = Pattern.compile("(?i)\\b[012]?\\d([:h][0-5]\\d\\b| ?([ap]\\.?m|uhr)\\b)");
    private static final Pattern FILLER =
            Pattern.compile("[ap]m?|[mhtz]|st|nd|rd|th|er|at|to|of|de|um|à|uhr|bis|utc|gmt|[a-z]{1,2}[esd]?t");

    /** Loaded only once there is a word to look up. */
    private static final class English {
        static final Set<String> NAMES = names("en");
    }

    /** Loaded only when English does not do, since it takes a while. */
    private static final class Others {
        static final Set<String> NAMES = names("de fr es it nl pt ca sv da nb fi pl cs hu ro el tr ru uk");
    }

    private DateWords() {}

    private static Set<String> names(String languages) {
        return Stream.of(languages.split(" "))
                .map(language -> DateFormatSymbols.getInstance(Locale.forLanguageTag(language)))
                .flatMap(symbols -> Stream.of(
                        symbols.getMonths(),
                        symbols.getShortMonths(),
                        symbols.getWeekdays(),
                        symbols.getShortWeekdays()))
                .flatMap(Stream::of)
                .flatMap(DateWords::words)
                .collect(Collectors.toSet());
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group);
    }

    private static boolean isName(String word) {
        return English.NAMES.contains(word.endsWith("days") ? word.substring(0, word.length() - 1) : word)
                || (!FILLER.matcher(word).matches() && Others.NAMES.contains(word));
    }

    /** As in "Mon 4 May", "2026-05-04 evening" and "6:00 PM". */
    static boolean isDate(String text) {
        if (text.length() > 90 || !DIGIT.matcher(text).find()) {
            return false;
        }
        long names = words(text).filter(DateWords::isName).count();
        long others = words(text)
                .filter(word -> !FILLER.matcher(word).matches() && !isName(word))
                .count();
        if (FULL_DATE.matcher(text).find() || names > 1) {
            return others <= (text.contains("月") || text.contains("월") ? 4 : 1);
        }
        return others == 0 && (names > 0 || TIME.matcher(text).find());
    }

    /** Also "Monday", "May" and "4/5", which may be something else. */
    static boolean mayBeDate(String text) {
        return isDate(text)
                || text.matches("\\d\\d?/\\d\\d?")
                || words(text).limit(1).anyMatch(word -> text.length() < 25 && word.length() > 2 && isName(word));
    }
}
