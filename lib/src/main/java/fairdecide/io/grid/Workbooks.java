package fairdecide.io.grid;

import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Reads one sheet of an .xlsx, .xls or .ods workbook as a {@link Grid}, and writes rows as .xlsx. */
public final class Workbooks {
    static {
        // POI logs through Log4j, which otherwise prints an error when it has no back end.
        System.getProperties().putIfAbsent("log4j2.statusLoggerLevel", "OFF");
        // Log4j's stand-in for a back end would print a stack trace beside our refusal of a damaged workbook.
        System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
    }

    private Workbooks() {}

    /** Reads the wanted sheet, or else the first with cells. The listener hears its name, and those passed over. */
    public static Grid read(Source source, @Nullable String wanted, BiConsumer<String, List<String>> listener) {
        try {
            if (source.isCompound()) {
                return read(new XlsBook(source), source.name, wanted, listener);
            }
            boolean open = new Archive(source).isOpenDocument();
            try (ZipFile zip = Archive.zip(source)) {
                Archive.checkUnpackedSize(zip, source.name);
                return read(open ? new OdsBook(zip) : new XlsxBook(zip, source.name), source.name, wanted, listener);
            }
        } catch (InputException refusal) {
            throw refusal;
        } catch (EncryptedDocumentException locked) {
            throw new InputException(source.name + ": a workbook with a password. Save it without one.", locked);
        } catch (IOException | OpenXML4JException | SAXException | RuntimeException damaged) {
            // POI reports damaged files through many unchecked exceptions.
            throw new InputException(
                    source.name
                            + ": not a workbook, or one that is damaged, locked or older than Excel 97. Save it again as .xlsx or CSV.",
                    damaged);
        }
    }

    private static Grid read(Book book, String file, @Nullable String wanted, BiConsumer<String, List<String>> listener)
            throws IOException {
        List<String> names = List.copyOf(book.sheets().keySet());
        List<String> candidates = wanted != null
                ? List.of(find(wanted, names, file))
                : names.stream()
                        .filter(sheet -> book.sheets().getOrDefault(sheet, false))
                        .toList();
        for (String sheet : candidates) {
            String name = file + ", sheet " + Names.quoted(sheet);
            SheetCells cells = new SheetCells(name);
            book.read(sheet, cells);
            List<Row> rows = cells.rows();
            if (wanted != null || !rows.isEmpty()) {
                listener.accept(
                        sheet,
                        candidates.stream()
                                .filter(other -> !other.equals(sheet))
                                .toList());
                return Grid.of(name, rows);
            }
        }
        return Grid.of(file, List.of());
    }

    /** A sheet by its name, or by its number from 1. */
    private static String find(String wanted, List<String> names, String file) {
        int number = Names.numbered("", names.size()).indexOf(wanted);
        try {
            return names.get(number >= 0 && !names.contains(wanted) ? number : Names.indexOf("sheet", wanted, names));
        } catch (InputException unknown) {
            throw new InputException(file + ": " + unknown.getMessage(), unknown);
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
}
