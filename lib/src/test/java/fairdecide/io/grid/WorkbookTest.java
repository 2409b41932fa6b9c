package fairdecide.io.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.io.ReadOptions;
import fairdecide.model.Instance;
import fairdecide.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private final XSSFWorkbook book = new XSSFWorkbook();

    private Cell put(Sheet sheet, int row, int column, Object value, String pattern) {
        Cell cell = (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row)).createCell(column);
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else {
            cell.setCellValue(value.toString());
        }
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(pattern));
        cell.setCellStyle(style);
        return cell;
    }

    private Sheet scores() {
        put(book.createSheet("Read me"), 0, 0, "Fill in the next sheet", "General");
        Sheet sheet = book.createSheet("Scores");
        put(sheet, 0, 0, "Our meeting", "General");
        sheet.addMergedRegion(CellRangeAddress.valueOf("A1:D1"));
        List<String> header = List.of("issue", "alternative", "Ann");
        IntStream.range(0, 3).forEach(c -> put(sheet, 2, c, header.get(c), "General"));
        put(sheet, 2, 3, 7, "000");
        put(sheet, 3, 0, "When", "General");
        sheet.addMergedRegion(CellRangeAddress.valueOf("A4:A5"));
        put(sheet, 3, 1, 46143, "yyyy-mm-dd");
        put(sheet, 4, 1, 0.375, "hh:mm");
        put(sheet, 3, 2, 0.1, "General");
        put(sheet, 3, 3, 1234.125, "#,##0.0");
        put(sheet, 4, 2, 0.1 + 0.2, "General").setCellFormula("0.1+0.2");
        sheet.addMergedRegion(CellRangeAddress.valueOf("C5:D5"));
        return sheet;
    }

    private Instance read(String sheet) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        return Run.read(bytes.toByteArray(), ReadOptions.defaults().sheet(sheet))
                .instance();
    }

    @Test
    void namesAreAsDisplayedAndNumbersAsStored() throws IOException {
        scores();
        assertThat(read("scores"))
                .isEqualTo(read("2"))
                .isEqualTo(Instance.builder()
                        .players("Ann", "007")
                        .alternative("When", "2026-05-01", 0.1, 1234.125)
                        .alternative("When", "09:00", 0.3, 0.3)
                        .build());
        assertThatThrownBy(() -> read("Scoers")).hasMessageContaining("Did you mean \"Scores\"?");
    }

    @Test
    void aRefusedCoverSheetPointsToTheOthers() throws IOException {
        scores();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        assertThatThrownBy(() -> Run.read(bytes.toByteArray(), ReadOptions.defaults()))
                .hasMessageContainingAll("--sheet", "Scores");
    }

    @Test
    void aFormulaWithoutAValueIsRefused() {
        scores().getRow(3).createCell(2).setCellFormula("1+1");
        assertThatThrownBy(() -> read("Scores")).hasMessageContainingAll("row 4, column 3", "no saved value");
    }

    @Test
    void aZipBombIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int megabyte = 0; megabyte < 257; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> Run.read(bytes.toByteArray(), ReadOptions.defaults()))
                .hasMessageContaining("256 MB once unpacked");
    }
}
