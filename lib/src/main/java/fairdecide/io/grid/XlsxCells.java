package fairdecide.io.grid;

import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** Turns the XML of an .xlsx sheet into {@link SheetCells}. */
final class XlsxCells implements XSSFSheetXMLHandler.SheetContentsHandler {
    private final SheetCells cells;
    private final boolean from1904;
    private int row;
    private int column;
    private @Nullable String number;

    XlsxCells(SheetCells cells, boolean from1904) {
        this.cells = cells;
        this.from1904 = from1904;
    }

    ContentHandler handler(@Nullable Styles styles, SharedStrings strings) {
        DataFormatter display = new DataFormatter(Locale.US) {
            @Override
            public String formatRawCellContents(double value, int index, String pattern) {
                String exact = SheetCells.exact(value);
                number = DateUtil.isADateFormat(index, pattern) ? null : exact;
                return index == 0 ? exact : super.formatRawCellContents(value, index, pattern, from1904);
            }
        };
        return new XSSFSheetXMLHandler(styles, null, strings, this, display, false) {
            private String type = "";
            private boolean formula;
            private int stored;
            private boolean inValue;

            @Override
            public void startElement(String uri, String element, String qualified, Attributes attributes)
                    throws SAXException {
                if (element.equals("c")) {
                    String reference = attributes.getValue("r");
                    column = reference == null ? column + 1 : new CellAddress(reference).getColumn();
                    type = String.valueOf(attributes.getValue("t"));
                    formula = false;
                    stored = 0;
                    number = null;
                } else if (element.equals("mergeCell")) {
                    cells.merge(CellRangeAddress.valueOf(attributes.getValue("ref")));
                }
                formula |= element.equals("f");
                inValue = element.equals("v");
                super.startElement(uri, element, qualified, attributes);
            }

            @Override
            public void characters(char[] text, int start, int length) throws SAXException {
                stored += inValue ? length : 0;
                super.characters(text, start, length);
            }

            @Override
            public void endElement(String uri, String element, String qualified) throws SAXException {
                inValue = false;
                super.endElement(uri, element, qualified);
                if (element.equals("c") && type.equals("e")) {
                    cells.addError(row, column);
                } else if (element.equals("c") && formula && stored == 0 && !type.equals("str")) {
                    cells.addUnsaved(row, column);
                }
            }
        };
    }

    @Override
    public void startRow(int index) {
        row = index;
        column = -1;
    }

    @Override
    public void endRow(int index) {}

    @Override
    public void cell(String reference, @Nullable String text, XSSFComment comment) {
        cells.add(row, column, text, number);
    }
}
