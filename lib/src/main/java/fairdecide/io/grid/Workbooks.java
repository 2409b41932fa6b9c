package fairdecide.io.grid;

import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads one sheet of an .xlsx workbook as a {@link Grid}, and writes rows as a workbook. */
public final class Workbooks {
    static {
        // POI logs through Log4j, which otherwise prints an error when it has no back end.
        System.getProperties().putIfAbsent("log4j2.statusLoggerLevel", "OFF");
    }

    private Workbooks() {}

    /** Reads the wanted sheet, or else the first with cells. The listener hears its name, and those passed over. */
    public static Grid read(Source source, @Nullable String wanted, BiConsumer<String, List<String>> listener) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes))
                .get()) {
            checkUnpackedSize(zip, source.name);
            return read(OPCPackage.open(new ZipFileZipEntrySource(zip)), source.name, wanted, listener);
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException
                | OpenXML4JException
                | SAXException
                | ParserConfigurationException
                | RuntimeException damaged) {
            // POI reports damaged files through many unchecked exceptions.
            throw new InputException(
                    source.name + ": not an .xlsx workbook, or a damaged one. Save it again as .xlsx or CSV.", damaged);
        }
    }

    private static void checkUnpackedSize(ZipFile zip, String name) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        long size = entries.stream()
                .mapToLong(entry -> Math.min(entry.getSize(), Integer.MAX_VALUE))
                .sum();
        // The declared sizes refuse an honest file at once; counting catches the others.
        size = size > Source.MOST_BYTES ? size : 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : entries) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0 && size <= Source.MOST_BYTES; count = in.read(buffer)) {
                    size += count;
                }
            }
        }
        if (size > Source.MOST_BYTES) {
            throw Source.tooLarge(name, " once unpacked");
        }
    }

    private static Grid read(
            OPCPackage book, String file, @Nullable String wanted, BiConsumer<String, List<String>> listener)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        XSSFReader reader = new XSSFReader(book);
        Index index = new Index();
        parse(reader.getWorkbookData(), index);
        ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(book, false);

        for (String sheet : wanted == null ? index.visible : List.of(index.find(wanted, file))) {
            String name = file + ", sheet " + Names.quoted(sheet);
            SheetCells cells = new SheetCells(name, index.from1904);
            parse(reader.getSheet(index.relations.get(sheet)), cells.handler(reader.getStylesTable(), strings));
            List<Row> rows = cells.rows();
            if (wanted != null || !rows.isEmpty()) {
                List<String> others = new ArrayList<>(wanted == null ? index.visible : List.of());
                others.removeIf(sheet::equals);
                listener.accept(sheet, others);
                return Grid.of(name, rows);
            }
        }
        return Grid.of(file, List.of());
    }

    private static void parse(InputStream xml, ContentHandler handler)
            throws IOException, SAXException, ParserConfigurationException {
        try (InputStream in = xml) {
            XMLReader parser = XMLHelper.newXMLReader();
            parser.setContentHandler(handler);
            parser.setErrorHandler(new DefaultHandler());
            parser.parse(new InputSource(in));
        }
    }

    /** Cells are text, but for whole numbers from a given column on, so nothing becomes a formula. */
    public static void write(Stream<List<String>> rows, int firstNumeric, OutputStream out) throws IOException {
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            var sheet = book.createSheet("instance");
            int[] number = {0};
            rows.forEach(cells -> {
                if (number[0] == 1 << 20 || cells.size() > 1 << 14) {
                    throw new InputException(
                            "The table has more rows or columns than a workbook holds. Write CSV instead.");
                }
                var row = sheet.createRow(number[0]++);
                for (int c = 0; c < cells.size(); c++) {
                    if (number[0] > 1 && c >= firstNumeric && cells.get(c).matches("0|[1-9]\\d{0,14}")) {
                        row.createCell(c).setCellValue((double) Long.parseLong(cells.get(c)));
                    } else if (!cells.get(c).isEmpty()) {
                        row.createCell(c).setCellValue(cells.get(c));
                    }
                }
            });
            book.write(out);
        }
    }

    /** The workbook's list of sheets, and its calendar. */
    private static final class Index extends DefaultHandler {
        final Map<String, String> relations = new LinkedHashMap<>();
        final List<String> visible = new ArrayList<>();
        boolean from1904;

        @Override
        public void startElement(String uri, String element, String qualified, Attributes attributes) {
            if (element.equals("workbookPr") && attributes.getValue("date1904") != null) {
                from1904 = Set.of("1", "true").contains(attributes.getValue("date1904"));
            }
            for (int k = 0; element.equals("sheet") && k < attributes.getLength(); k++) {
                if (attributes.getLocalName(k).equals("id")) {
                    relations.put(attributes.getValue("name"), attributes.getValue(k));
                    if (Objects.requireNonNullElse(attributes.getValue("state"), "visible")
                            .equals("visible")) {
                        visible.add(attributes.getValue("name"));
                    }
                }
            }
        }

        String find(String wanted, String file) {
            List<String> names = List.copyOf(relations.keySet());
            int number = Names.numbered("", names.size()).indexOf(wanted);
            try {
                return names.get(
                        number >= 0 && !names.contains(wanted) ? number : Names.indexOf("sheet", wanted, names));
            } catch (InputException unknown) {
                throw new InputException(file + ": " + unknown.getMessage(), unknown);
            }
        }
    }
}
