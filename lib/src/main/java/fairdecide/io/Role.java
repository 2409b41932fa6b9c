package fairdecide.io;

import fairdecide.model.Names;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column is for, going by the headings that people give it. */
enum Role {
    PLAYER("player|voter|agent|member|participant|person|respondent|student|(?:your |full |user ?)?name"),
    ISSUE("issue|question|topic|decision|motion"),
    ALTERNATIVE("alternative|option|choice|candidate|answer"),
    UTILITY("utility|utilitie|score|value|rating|point"),
    GOOD("good|item"),
    EMAIL("(?:your )?e-?mail(?: address)?"),
    ID("id|#|no\\.?|nr\\.?|(?:player|voter|agent|participant|respondent|response|student)[ _-]?id"),
    /** What form exports add, and free text. */
    ASIDE("time ?stamp|(?:start|completion|last modified|submission) time|submitted(?: at| on)?"
            + "|(?:any |other |further |additional )*(?:comment|note|remark|feedback)"),
    TOTAL("(?:grand |sub-? ?)?total(?: (?:score|point|utility|value))?|sum|summe|gesamt"),
    AVERAGE("average|mean|avg");

    private final Pattern headings;

    Role(String headings) {
        this.headings = Pattern.compile("(?:" + headings + ")s?[:?]?");
    }

    boolean fits(String heading) {
        return heading.length() < 40 && headings.matcher(Names.fold(heading)).matches();
    }

    boolean isIn(Row row) {
        return IntStream.range(0, row.extent()).anyMatch(c -> fits(row.cell(c)));
    }

    static boolean isSummary(String name) {
        return TOTAL.fits(name) || AVERAGE.fits(name);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
