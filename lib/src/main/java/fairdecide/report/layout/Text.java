package fairdecide.report.layout;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import fairdecide.report.PlainText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lays a {@link Document} out for a terminal. It wraps lines, aligns the columns of tables, and leaves plots out. */
public final class Text {
    private static final int WIDTH = 100;
    private static final int NARROWEST_COLUMN = 14;
    private static final String GUTTER = "  ";
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    private final StringBuilder out = new StringBuilder();

    private Text() {}

    public static String of(Document report) {
        Text text = new Text();
        text.lines(report.title, "");
        Document.Block previous = new Document.Heading(report.title);
        for (Document.Block block : report.unfolded()) {
            boolean apart = previous instanceof Document.Grid
                    || (wraps(previous) && !(block instanceof Document.Verbatim))
                    || (wraps(block) && !(previous instanceof Document.Heading));
            if (apart && !(block instanceof Document.Heading)) {
                text.out.append('\n');
            }
            previous = block;
            if (block instanceof Document.Heading heading) {
                text.out.append('\n');
                text.lines(heading.text(), "");
            } else if (block instanceof Document.Paragraph paragraph) {
                text.lines(paragraph.text(), GUTTER);
            } else if (block instanceof Document.Item item) {
                text.hanging(item.lead() + " " + item.text());
            } else if (block instanceof Document.Warning warning) {
                text.hanging("Warning: " + warning.text());
            } else if (block instanceof Document.Verbatim verbatim) {
                text.out.append(GUTTER).append(PlainText.safe(verbatim.text())).append('\n');
            } else if (block instanceof Document.Grid grid) {
                text.grid(grid);
            }
        }
        // A table's headings must keep the indent of its rows.
        boolean bareTable =
                report.title.isEmpty() && !report.blocks.isEmpty() && report.blocks.get(0) instanceof Document.Grid;
        return bareTable ? text.out.substring(1) : text.out.toString().stripLeading();
    }

    /** A paragraph of several lines needs a blank line to set it apart. */
    private static boolean wraps(Document.Block block) {
        return block instanceof Document.Warning
                || (block instanceof Document.Paragraph paragraph && width(paragraph.text()) > WIDTH - GUTTER.length());
    }

    private void lines(String text, String indent) {
        for (String line : wrap(PlainText.safe(text), WIDTH - indent.length())) {
            out.append(indent).append(line).append('\n');
        }
    }

    /** Further lines are set in, so that the lead stands out. */
    private void hanging(String text) {
        out.append(GUTTER)
                .append(String.join("\n" + GUTTER + GUTTER, wrap(PlainText.safe(text), WIDTH - 2 * GUTTER.length())))
                .append('\n');
    }

    private void grid(Document.Grid grid) {
        List<List<String>> rows = grid.rows().stream()
                .map(row -> row.stream().map(PlainText::safe).toList())
                .toList();
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, c -> Math.max(widths[c], Math.min(WIDTH, width(row.get(c)))));
        }
        while (IntStream.of(widths).sum() + GUTTER.length() * widths.length > WIDTH) {
            int widest = IntStream.range(0, widths.length)
                    .boxed()
                    .max(Comparator.comparingInt(c -> widths[c]))
                    .orElseThrow();
            if (widths[widest] <= NARROWEST_COLUMN) {
                break;
            }
            widths[widest]--;
        }
        row(grid, rows.get(0), widths);
        row(grid, IntStream.of(widths).mapToObj("-"::repeat).toList(), widths);
        for (List<String> row : rows.subList(1, rows.size())) {
            row(grid, row, widths);
        }
    }

    private void row(Document.Grid grid, List<String> cells, int[] widths) {
        List<List<String>> wrapped = IntStream.range(0, widths.length)
                .mapToObj(c -> wrap(cells.get(c), widths[c]))
                .toList();
        int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
        for (int k = 0; k < height; k++) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String part = k < wrapped.get(c).size() ? wrapped.get(c).get(k) : "";
                String padding = " ".repeat(Math.max(0, widths[c] - width(part)));
                line.append(GUTTER).append(grid.isRight(c) ? padding + part : part + padding);
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }

    /** Breaks at spaces only, so that a long word overflows and stays whole. */
    private static List<String> wrap(String text, int room) {
        if (width(text) <= room) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && width(line + " " + word) > room) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        lines.add(line.toString());
        return lines;
    }

    /** Terminal columns. */
    private static int width(String text) {
        return text.chars().allMatch(c -> c < 0x300)
                ? text.length()
                : CHARACTER
                        .matcher(text)
                        .results()
                        .mapToInt(found -> columns(found.group()))
                        .sum();
    }

    /** For what a reader sees as one character: two if it is East Asian or an emoji, which may be several joined. */
    private static int columns(String character) {
        int first = character.codePointAt(0);
        boolean flag = first >= 0x1F1E6 && first <= 0x1F1FF;
        int eastAsian = first < 0x1100
                ? UCharacter.EastAsianWidth.NEUTRAL
                : UCharacter.getIntPropertyValue(first, UProperty.EAST_ASIAN_WIDTH);
        boolean newerEmoji = first >= 0x1F90C && first <= 0x1FAFF;
        if (flag
                || newerEmoji
                || character.contains("\ufe0f")
                || eastAsian == UCharacter.EastAsianWidth.WIDE
                || eastAsian == UCharacter.EastAsianWidth.FULLWIDTH) {
            return 2;
        }
        return (int) character
                .codePoints()
                .map(Character::getType)
                .filter(type -> type != Character.NON_SPACING_MARK
                        && type != Character.ENCLOSING_MARK
                        && type != Character.FORMAT)
                .count();
    }
}
