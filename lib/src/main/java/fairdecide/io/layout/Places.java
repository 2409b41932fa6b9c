package fairdecide.io.layout;

import fairdecide.model.Instance;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers that are places in a ranking, so that smaller is better. */
public final class Places {
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");
    private static final Pattern ONE_NUMBER =
            Pattern.compile("(?s)(\\d{1,3})(?![.,:/-]?\\d)(?:[^\\d+%]+)|[^\\d-]*[^\\d.,-](?: - )?(\\d{1,3})\\)?");
    private static final Pattern ORDINAL =
            Pattern.compile("(?iu)#\\d+|\\d+ ?(st|nd|rd|th|er|re|ère|e|ème|[º°ª]|\\. \\p{L}+)(\\b.*)?|第?\\d+(位|希望)|("
                    + String.join("|", ORDINALS) + ")\\b.*|(rank|rang|choice|place|platz|priority|preference) #?\\d+");
    private static final String BEST =
            "best|most|first|top|high|favou?rite|sehr gut|am (besten|liebsten)|meilleur|préféré|mejor|miglior";
    private static final Pattern RANKING = Pattern.compile(
            "(?ius).*(\\b(rank|rang(folge|liste)?\\b|reihenfolge|classe[rz]\\b|ordre|orden|ordn|ordin|volgorde|priorit|in (the )?order|order of|order the)|順位|排序|순위|\\b1 ?(=|:|-|is|being|for|as) ?(the |your )?("
                    + BEST + ")).*");
    private static final Pattern SCORING = Pattern.compile(
            "(?ius).*(\\b(points?|punkte|puntos|scores?|rate|rating|stars?)\\b|\\b1 ?(=|:|-|is|being|for|as) ?(the |your )?(least|worst|last|low)).*");
    private static final Pattern ONE_IS_BEST =
            Pattern.compile("(?ius).*\\b1 ?(=|:|-|is|being|for|as) ?(the |your )?(" + BEST + ").*");

    private Places() {}

    /** The number in a label such as "2nd choice", "Second" or "5 - Very much". */
    static Optional<Integer> numberIn(String label) {
        Matcher number = ONE_NUMBER.matcher(label);
        if (number.matches()) {
            return Optional.of(Integer.valueOf(number.group(1) != null ? number.group(1) : number.group(2)));
        }
        return IntStream.range(0, ORDINALS.size())
                .filter(k -> label.matches("(?is)" + ORDINALS.get(k) + "\\b.*"))
                .mapToObj(k -> k + 1)
                .findFirst();
    }

    static boolean isOrdinal(String label) {
        return ORDINAL.matcher(label).matches() && numberIn(label).isPresent();
    }

    static boolean saysRanking(String heading) {
        return saysOneIsBest(heading) || (RANKING.matcher(heading).matches() && !saysScoring(heading));
    }

    static boolean saysOneIsBest(String heading) {
        return ONE_IS_BEST.matcher(heading).matches();
    }

    static boolean saysScoring(String heading) {
        return SCORING.matcher(heading).matches();
    }

    /** Whether the numbers are 1, 2, 3 and so on, each once. */
    static boolean isRanking(double[] numbers) {
        BitSet taken = new BitSet();
        for (double number : numbers) {
            if (number >= 1 && number <= numbers.length && number == Math.rint(number)) {
                taken.set((int) number);
            }
        }
        return numbers.length > 1 && taken.cardinality() == numbers.length;
    }

    static String warning(String subject) {
        return "The numbers " + subject
                + " were read as scores, the largest best, but look like a ranking. If they are places, 1 the best, give --ranks.";
    }

    /** Warns if every player's numbers on every issue, or over the goods, are a full ranking. */
    public static void warnOfRankings(Instance instance, Reading reading) {
        int rounds = instance.isGoods() ? 1 : instance.issueCount();
        long numbers = 0;
        for (int t = 0; t < rounds; t++) {
            int issue = t;
            int count = instance.isGoods()
                    ? instance.issueCount()
                    : instance.alternatives(t).size();
            for (int i = 0; i < instance.playerCount(); i++) {
                int player = i;
                if (!isRanking(IntStream.range(0, count)
                        .mapToDouble(k -> (instance.isGoods()
                                        ? instance.utility(player, k, player)
                                        : instance.utility(player, issue, k))
                                .doubleValue())
                        .toArray())) {
                    return;
                }
                numbers += count;
            }
        }
        if (numbers > 4) {
            reading.warnings.add(warning("in the file"));
        }
    }
}
