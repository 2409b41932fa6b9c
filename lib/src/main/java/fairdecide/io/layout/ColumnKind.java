package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column is for, going by the headings that people give it. */
public enum ColumnKind {
    PLAYER("player|voter|agent|member|participant|person|respondent|student|who|nom|nombre|naam"
            + "|(?:(?:what is |what.s )?your |recipient )?(?:full |first |last |sur|user ?|vor|nach)?name"),
    ISSUE("issue|question|topic|decision|motion"),
    ALTERNATIVE("alternative|option|choice|candidate|answer"),
    UTILITY("utility|utilitie|score|value|rating|point"),
    GOOD("good|item|thing|object"),
    EMAIL("(?:your |recipient )?e-?mail(?: ?address)?"),
    ID("id|#|no\\.?|nr\\.?|(?:player|voter|agent|participant|respondent|response|student)[ _-]?id"),
    /** When a form was filled in. */
    TIME("time ?stamp|(?:start|end|completion|last modified|submission) (?:time|date)|submitted(?: at| on)?"),
    REMARK("(?:any |other |further |additional )*(?:comment|note|remark|feedback|description)"),
    /** Numbers that describe an alternative, and are nobody's utility. */
    ATTRIBUTE("cost|price|quantity|qty|budget|capacity"),
    TOTAL("(?:grand |sub-? ?)?total(?: (?:score|point|utility|value))?|sum|summe|gesamt"),
    AVERAGE("average|mean|avg");

    private final Pattern headings;

    ColumnKind(String headings) {
        this.headings = Pattern.compile("(?:" + headings + ")s?[:?]?");
    }

    public boolean fits(String heading) {
        // Every cell of the first rows is tried, and most are numbers or the headings of a grid.
        return !heading.isEmpty()
                && !Character.isDigit(heading.charAt(0))
                && heading.charAt(0) != '-'
                && !heading.endsWith("]")
                && heading.length() < 40
                && headings.matcher(Names.fold(heading)).matches();
    }

    boolean isIn(Row row) {
        for (int c = 0; c < row.extent(); c++) {
            if (fits(row.cell(c))) {
                return true;
            }
        }
        return false;
    }

    static boolean isSummary(String name) {
        return TOTAL.fits(name) || AVERAGE.fits(name);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
