package fairdecide.report.layout;

import fairdecide.model.Origin;
import fairdecide.report.chart.FramedChart;
import java.util.ArrayList;
import java.util.List;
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

    public interface Block {}

    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** A paragraph with a lead-in in bold. */
    record Item(String lead, String text) implements Block {}

    public record Warning(String text) implements Block {}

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

    /** Opens the document with how its file was read, and the warnings. */
    public Document about(Origin origin) {
        List<Block> opening = new ArrayList<>();
        if (!origin.summary().isEmpty()) {
            opening.add(new Paragraph(origin.summary()));
        }
        for (String warning : origin.warnings()) {
            opening.add(new Warning(warning));
        }
        // Most reports have their opening already when a user asks for it.
        opening.removeAll(blocks);
        blocks.addAll(0, opening);
        return this;
    }

    public Document heading(String text) {
        return add(new Heading(text));
    }

    public Document paragraph(String text) {
        return add(new Paragraph(text));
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
        blocks.add(block);
        return this;
    }

    /** Whether it is one plot, which text cannot show. */
    public boolean isDrawing() {
        return blocks.size() == 1 && (blocks.get(0) instanceof Drawing || blocks.get(0) instanceof Foreign);
    }
}
