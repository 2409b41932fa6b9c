package fairdecide.io.grid;

import fairdecide.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An .xlsx workbook, whose sheets are read as a stream. */
final class XlsxBook extends DefaultHandler implements Book {
    private final XSSFReader reader;
    private final ReadOnlySharedStringsTable strings;
    private final Map<String, String> relations = new HashMap<>();
    private final Map<String, Boolean> sheets = new LinkedHashMap<>();
    private boolean from1904;

    XlsxBook(ZipFile zip, String file) throws IOException, OpenXML4JException, SAXException {
        OPCPackage book = OPCPackage.open(new ZipFileZipEntrySource(zip));
        if (isStrict(zip)) {
            throw new InputException(
                    file
                            + ": this is a Strict Open XML workbook, which is not read. Save it as an ordinary Excel workbook (.xlsx) or CSV.");
        }
        reader = new XSSFReader(book);
        Book.parse(reader.getWorkbookData(), this);
        strings = new ReadOnlySharedStringsTable(book, false);
    }

    private static boolean isStrict(ZipFile zip) throws IOException {
        ZipArchiveEntry index = zip.getEntry("xl/workbook.xml");
        try (InputStream in = index == null ? InputStream.nullInputStream() : zip.getInputStream(index)) {
            return new String(in.readNBytes(4096), StandardCharsets.UTF_8)
                    .contains("purl.oclc.org/ooxml/spreadsheetml");
        }
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) {
        if (element.equals("workbookPr") && attributes.getValue("date1904") != null) {
            from1904 = Set.of("1", "true").contains(attributes.getValue("date1904"));
        }
        for (int k = 0; element.equals("sheet") && k < attributes.getLength(); k++) {
            if (attributes.getLocalName(k).equals("id")) {
                relations.put(attributes.getValue("name"), attributes.getValue(k));
                sheets.put(
                        attributes.getValue("name"),
                        Objects.requireNonNullElse(attributes.getValue("state"), "visible")
                                .equals("visible"));
            }
        }
    }

    @Override
    public Map<String, Boolean> sheets() {
        return sheets;
    }

    @Override
    public void read(String sheet, SheetCells into) throws IOException {
        try {
            Book.parse(
                    reader.getSheet(relations.get(sheet)),
                    new XlsxCells(into, from1904).handler(reader.getStylesTable(), strings));
        } catch (InvalidFormatException damaged) {
            throw new IOException(damaged);
        }
    }
}
