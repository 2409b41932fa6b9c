package fairdecide.io.layout;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The words and marks with which polls say yes, maybe and no. */
final class PollWords {
    static final int YES = 2;
    static final int MAYBE = 1;

    /** These make sense only as an answer to "would this one do?", and not as a vote. */
    private static final Set<String> RESERVE = Set.of(
            "(ok)",
            "(yes)",
            "\u2754",
            "if need be",
            "ifneedbe",
            "if needed",
            "if necessary",
            "under reserve",
            "si nécessaire",
            "en cas de besoin",
            "si besoin",
            "unter vorbehalt",
            "falls erforderlich",
            "wenn nötig",
            "wenn notwendig",
            "en caso de ser necesario",
            "si es necesario",
            "se necessario",
            "se necessário",
            "indien nodig");

    private static final Map<String, Integer> WORTHS = new HashMap<>();

    static {
        put(
                YES,
                "yes y ok x true available ja oui si sí sì sim tak ano igen kyllä evet да так はい 是 \u2714 \u2713 \u2705 \u25cb \u25ef");
        put(MAYBE, "maybe perhaps vielleicht peut-être quizás forse talvez misschien kanske może \u25b3");
        put(
                0,
                "no n false unavailable non nein nee não nej nei nie ne nem ei hayır нет ні いいえ 否 \u274c \u2718 \u2717 \u00d7");
        // What Framadate writes for an answer that was never given.
        put(0, "unknown unkown inconnu unbekannt desconocido sconosciuto onbekend");
        RESERVE.forEach(word -> WORTHS.put(word, MAYBE));
    }

    private PollWords() {}

    private static void put(int worth, String words) {
        Stream.of(words.split(" ")).forEach(word -> WORTHS.put(word, worth));
    }

    private static String plain(String cell) {
        return cell.toLowerCase(Locale.ROOT).replace("\ufe0f", "");
    }

    /** 2, 1 or 0, or -1 for any other word. */
    static int worth(String cell) {
        return WORTHS.getOrDefault(plain(cell), -1);
    }

    static boolean isReserve(String cell) {
        return RESERVE.contains(plain(cell));
    }
}
