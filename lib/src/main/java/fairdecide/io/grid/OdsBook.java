package fairdecide.io.grid;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.util.CellRangeAddress;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** An .ods workbook. It stores each cell's text as displayed, so no number format is applied here. */
final class OdsBook implements Book {
    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static final String CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    private final ZipFile zip;
    private final Map<String, Boolean> sheets = new LinkedHashMap<>();

    OdsBook(ZipFile zip) throws IOException {
        this.zip = zip;
        parse(new DefaultHandler() {
            private final Set<String> hiddenStyles = new HashSet<>();
            private String style = "";

            @Override
            public void startElement(String uri, String element, String qualified, Attributes attributes) {
                if (uri.equals(STYLE) && element.equals("style")) {
                    style = attributes.getValue(STYLE, "name");
                } else if (element.equals("table-properties")
                        && "false".equals(attributes.getValue(TABLE, "display"))) {
                    hiddenStyles.add(style);
                } else if (element.equals("table") && attributes.getValue(TABLE, "name") != null) {
                    sheets.put(
                            attributes.getValue(TABLE, "name"),
                            !hiddenStyles.contains(attributes.getValue(TABLE, "style-name")));
                }
            }
        });
    }

    private void parse(ContentHandler handler) throws IOException {
        Book.parse(zip.getInputStream(zip.getEntry("content.xml")), handler);
    }

    @Override
    public Map<String, Boolean> sheets() {
        return sheets;
    }

    @Override
    public void read(String sheet, SheetCells into) throws IOException {
        parse(new Sheet(sheet, into));
    }

    private static int count(Attributes attributes, String namespace, String name) {
        String count = attributes.getValue(namespace, name);
        return count == null ? 1 : Integer.parseUnsignedInt(count);
    }

    private static final class Sheet extends DefaultHandler {
        private static final int MOST_SPACES = 100;

        private final String name;
        private final SheetCells cells;
        private final StringBuilder text = new StringBuilder();
        private Attributes cell = new AttributesImpl();
        /** How deep the parser is in another sheet, a comment or a drawing. */
        private int aside;

        private int row;
        private int rowCopies;
        private int column;
        private int paragraphs;
        private boolean inParagraph;

        Sheet(String name, SheetCells cells) {
            this.name = name;
            this.cells = cells;
        }

        @Override
        public void startElement(String uri, String element, String qualified, Attributes attributes) {
            boolean otherSheet = element.equals("table") && !name.equals(attributes.getValue(TABLE, "name"));
            if (aside > 0 || otherSheet || element.equals("annotation") || uri.contains(":drawing:")) {
                aside++;
                return;
            }
            switch (element) {
                case "table-row" -> {
                    rowCopies = count(attributes, TABLE, "number-rows-repeated");
                    column = 0;
                }
                case "table-cell", "covered-table-cell" -> {
                    cell = new AttributesImpl(attributes);
                    text.setLength(0);
                    paragraphs = 0;
                }
                case "p" -> {
                    text.append(paragraphs++ == 0 ? "" : "\n");
                    inParagraph = true;
                }
                case "s" -> text.append(" ".repeat(Math.min(MOST_SPACES, count(attributes, TEXT, "c"))));
                case "tab" -> text.append('\t');
                case "line-break" -> text.append('\n');
                default -> {}
            }
        }

        @Override
        public void characters(char[] letters, int start, int length) {
            if (aside == 0 && inParagraph) {
                text.append(letters, start, length);
            }
        }

        @Override
        public void endElement(String uri, String element, String qualified) {
            if (aside > 0) {
                aside--;
            } else if (element.equals("p")) {
                inParagraph = false;
            } else if (element.equals("table-row")) {
                row = Math.addExact(row, rowCopies);
            } else if (element.endsWith("table-cell")) {
                int copies = count(cell, TABLE, "number-columns-repeated");
                addCell(copies);
                column = Math.addExact(column, copies);
            }
        }

        private void addCell(int copies) {
            String value = cell.getValue(OFFICE, "value");
            String stored = value == null ? null : SheetCells.exact(Double.parseDouble(value));
            // Some writers leave the displayed text out.
            String shown = paragraphs > 0
                    ? text.toString()
                    : Stream.of("string-value", "date-value", "boolean-value")
                            .map(kind -> cell.getValue(OFFICE, kind))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse("");
            boolean formula = cell.getValue(TABLE, "formula") != null;
            boolean error = "error".equals(cell.getValue(CALC, "value-type"))
                    || (formula && shown.matches("#[A-Z/0]+[!?]?|Err:\\d+"));
            boolean unsaved = formula && paragraphs == 0 && cell.getValue(OFFICE, "value-type") == null;
            // Blank cells are repeated a million times to fill the sheet.
            boolean blank = !error && !unsaved && stored == null && shown.isBlank();
            for (int r = row; !blank && r - row < rowCopies; r++) {
                for (int c = column; c - column < copies; c++) {
                    if (error) {
                        cells.addError(r, c);
                    } else if (unsaved) {
                        cells.addUnsaved(r, c);
                    } else {
                        cells.add(r, c, shown, stored);
                    }
                }
            }
            int down = count(cell, TABLE, "number-rows-spanned");
            int across = count(cell, TABLE, "number-columns-spanned");
            if (!blank && (down > 1 || across > 1)) {
                cells.merge(new CellRangeAddress(row, row + down - 1, column, column + across - 1));
            }
        }
    }
}
