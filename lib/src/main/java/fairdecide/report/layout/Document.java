package fairdecide.report.layout;

import fairdecide.model.Checksum;
import fairdecide.model.Origin;
import fairdecide.report.chart.FramedChart;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import tech.tablesaw.plotly.components.Figure;

/**
 * The content of a report: a title and a list of blocks, such as headings, paragraphs, tables and plots. The classes
 * that write a report add blocks to it, and {@link Text} or {@link Html} then lays it out.
 */
public final class Document {
    private static final int MOST_UNFOLDED = 20;

    public final String title;
    public final List<Block> blocks = new ArrayList<>();

    /** The files that were read and the command that was run, with which a page ends. */
    public final Set<Checksum> files = new LinkedHashSet<>();

    public String command = "";

    /** So many blocks stay at the end, whatever is added later. */
    private int closing;

    public interface Block {}

    record Heading(String text) implements Block {}

    record Paragraph(String text, boolean small) implements Block {}

    /** A paragraph with a lead-in in bold. */
    record Item(String lead, String text) implements Block {}

    record Warning(String text) implements Block {}

    /** Text to be copied, which is never wrapped. */
    public record Verbatim(String text) implements Block {}

    /**
     * Its first row holds the headings. The alignment has an l or an r for each column; its last letter stands for any
     * further ones.
     */
    public record Grid(String alignment, List<List<String>> rows) implements Block {
        /** Starts a row. */
        public Grid row(String... cells) {
            rows.add(new ArrayList<>(List.of(cells)));
            return this;
        }

        /** Continues the last row. */
        public Grid cell(String text) {
            rows.get(rows.size() - 1).add(text);
            return this;
        }

        /** Continues the last row with a cell for each item. */
        public <T> Grid cells(List<T> items, Function<T, String> text) {
            for (T item : items) {
                cell(text.apply(item));
            }
            return this;
        }

        boolean isRight(int column) {
            return alignment.charAt(Math.min(column, alignment.length() - 1)) == 'r';
        }
    }

    /** On a page it is closed at first, and its tables may have a box to search them. In text it is always open. */
    record Fold(String summary, String searchHint, Document inside) implements Block {}

    /** Drawn only on a page, so that text output never loads the plotting code. */
    record Drawing(Supplier<FramedChart> plot) implements Block {}

    /** A plot made with Tablesaw. */
    public record Foreign(Figure figure) implements Block {}

    public Document(String title) {
        this.title = title;
    }

    /** Opens the document with the warnings about its file, and with how that was read. */
    public Document about(Origin origin) {
        warnedOf(origin);
        Block summary = new Paragraph(origin.summary(), false);
        // Most reports say this already when a user asks for it.
        if (!origin.summary().isEmpty() && !unfolded().contains(summary)) {
            blocks.add(warnings(), summary);
        }
        return this;
    }

    /** The same without the sentence on how the file was read. */
    public Document warnedOf(Origin origin) {
        origin.warnings().forEach(this::warn);
        files.addAll(origin.files());
        return this;
    }

    /** Puts a warning at the top, unless the document has it already. */
    public Document warn(String text) {
        if (blocks.stream().noneMatch(block -> block instanceof Warning given && given.text.equals(text))) {
            blocks.add(warnings(), new Warning(text));
        }
        return this;
    }

    private int warnings() {
        return (int) blocks.stream().takeWhile(Warning.class::isInstance).count();
    }

    /** Ends the document with the blocks of another. Whatever is added afterwards goes before them. */
    public void closeWith(Document last) {
        blocks.addAll(last.blocks);
        closing += last.blocks.size();
    }

    public Document heading(String text) {
        return add(new Heading(text));
    }

    public Document paragraph(String text) {
        return add(new Paragraph(text, false));
    }

    /** Adds a paragraph that a page sets in smaller type, unless it is empty. */
    public Document smallPrint(String text) {
        return text.isEmpty() ? this : add(new Paragraph(text, true));
    }

    /** Adds a table, and returns it to be filled. */
    public Grid grid(String alignment, String... headings) {
        Grid grid = new Grid(alignment, new ArrayList<>()).row(headings);
        add(grid);
        return grid;
    }

    /** Adds a part that a page folds away, and returns it to be filled. With a hint, its table can be searched. */
    public Document fold(String summary, String searchHint) {
        Document inside = new Document("");
        add(new Fold(summary, searchHint, inside));
        return inside;
    }

    /** Where to put a table of so many rows: in a fold if it is long. */
    public Document foldIfLong(int rows, String summary, String searchHint) {
        return rows > MOST_UNFOLDED ? fold(summary, searchHint) : this;
    }

    /** The blocks with every fold opened. */
    List<Block> unfolded() {
        List<Block> open = new ArrayList<>();
        for (Block block : blocks) {
            open.addAll(block instanceof Fold fold ? fold.inside().unfolded() : List.of(block));
        }
        return open;
    }

    public Document item(String lead, String text) {
        return add(new Item(lead, text));
    }

    public Document plot(Supplier<FramedChart> plot) {
        return add(new Drawing(plot));
    }

    public Document add(Block block) {
        blocks.add(blocks.size() - closing, block);
        return this;
    }

    /** Whether it is one plot, which text cannot show. */
    public boolean isDrawing() {
        return blocks.size() == 1 && (blocks.get(0) instanceof Drawing || blocks.get(0) instanceof Foreign);
    }
}
