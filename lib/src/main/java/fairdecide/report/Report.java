package fairdecide.report;

import fairdecide.io.SafeFiles;
import fairdecide.model.Names;
import fairdecide.model.Origin;
import fairdecide.report.chart.PlotFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tech.tablesaw.plotly.components.Figure;

/** A title and a run of headings, paragraphs, tables and plots, which can be shown as text or as a page. */
public final class Report {
    private static final int MOST_UNFOLDED = 20;

    final String title;
    final List<Block> blocks = new ArrayList<>();

    /** How much to say about players, and whether to draw. */
    public enum Detail {
        /** Of a crowd, its distribution; of many issues, the first. */
        BRIEF,
        EVERYONE,
        /** Everyone, with plots, and with long tables folded. */
        PAGE
    }

    interface Block {}

    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** A paragraph with a lead-in in bold. */
    record Item(String lead, String text) implements Block {}

    record Warning(String text) implements Block {}

    /** Text to be copied, which is never wrapped. */
    record Verbatim(String text) implements Block {}

    /**
     * Its first row holds the headings. The alignment has an l or an r for each column; its last letter stands for any
     * further ones.
     */
    record Grid(String alignment, List<List<String>> rows) implements Block {
        /** Starts a row. */
        Grid row(String... cells) {
            rows.add(new ArrayList<>(List.of(cells)));
            return this;
        }

        /** Continues the last row. */
        Grid cell(String text) {
            rows.get(rows.size() - 1).add(text);
            return this;
        }

        /** Continues the last row with a cell for each item. */
        <T> Grid cells(List<T> items, Function<T, String> text) {
            items.forEach(item -> cell(text.apply(item)));
            return this;
        }

        boolean isRight(int column) {
            return alignment.charAt(Math.min(column, alignment.length() - 1)) == 'r';
        }
    }

    /** On a page it is closed at first, and its tables may have a box to search them. In text it is always open. */
    record Fold(String summary, String searchHint, Report inside) implements Block {}

    /** Drawn only on a page, so that text output never loads the plotting code. */
    record Drawing(Supplier<Plot> plot) implements Block {}

    /** A plot made with Tablesaw. */
    record Foreign(Figure figure) implements Block {}

    Report(String title) {
        this.title = title;
    }

    /** Opens the report with how its file was read, and the warnings. Call it once. */
    public Report about(Origin origin) {
        List<Block> opening = new ArrayList<>();
        if (!origin.summary().isEmpty()) {
            opening.add(new Paragraph(origin.summary()));
        }
        origin.warnings().forEach(warning -> opening.add(new Warning(warning)));
        blocks.addAll(0, opening);
        return this;
    }

    /** Several reports on one page. */
    public static Report joining(List<Report> reports) {
        if (reports.size() == 1) {
            return reports.get(0);
        }
        Report joined = new Report(Names.counted(reports.size(), "report"));
        reports.forEach(report -> joined.heading(report.title).blocks.addAll(report.blocks));
        return joined;
    }

    Report heading(String text) {
        return add(new Heading(text));
    }

    Report paragraph(String text) {
        return add(new Paragraph(text));
    }

    /** Adds a table, and returns it to be filled. */
    Grid grid(String alignment, String... headings) {
        Grid grid = new Grid(alignment, new ArrayList<>()).row(headings);
        add(grid);
        return grid;
    }

    /** Adds a part that a page folds away, and returns it to be filled. With a hint, its table can be searched. */
    Report fold(String summary, String searchHint) {
        Report inside = new Report("");
        add(new Fold(summary, searchHint, inside));
        return inside;
    }

    /** Where to put a table of so many rows: in a fold if it is long. */
    Report foldIfLong(int rows, String summary, String searchHint) {
        return rows > MOST_UNFOLDED ? fold(summary, searchHint) : this;
    }

    /** The blocks with every fold opened. */
    List<Block> unfolded() {
        return blocks.stream()
                .flatMap(block -> block instanceof Fold fold ? fold.inside().unfolded().stream() : Stream.of(block))
                .toList();
    }

    Report item(String lead, String text) {
        return add(new Item(lead, text));
    }

    Report plot(Supplier<Plot> plot) {
        return add(new Drawing(plot));
    }

    Report add(Block block) {
        blocks.add(block);
        return this;
    }

    /** One file that works offline. */
    public String page() {
        return Html.page(this);
    }

    public void save(String file) {
        PlotFiles.checkPage(SafeFiles.path(file));
        SafeFiles.write(SafeFiles.path(file), page());
    }

    /** Whether it is one plot, which text cannot show. */
    boolean isDrawing() {
        return blocks.size() == 1 && (blocks.get(0) instanceof Drawing || blocks.get(0) instanceof Foreign);
    }

    /** For a terminal. */
    @Override
    public String toString() {
        return isDrawing() ? "an interactive plot" : PlainText.of(this);
    }
}
