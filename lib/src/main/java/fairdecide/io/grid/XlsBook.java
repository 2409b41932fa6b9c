package fairdecide.io.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/** An .xls workbook of Excel 97 to 2003. */
final class XlsBook implements Book {
    private final HSSFWorkbook book;
    private final DataFormatter display = new DataFormatter(Locale.US);

    XlsBook(Source source) throws IOException {
        try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(source.bytes))) {
            FileKinds.refuseByParts(source.name, parts.getRoot().getEntryNames());
            book = new HSSFWorkbook(parts, false);
        }
        display.setUseCachedValuesForFormulaCells(true);
    }

    @Override
    public Map<String, Boolean> sheets() {
        Map<String, Boolean> sheets = new LinkedHashMap<>();
        for (int k = 0; k < book.getNumberOfSheets(); k++) {
            sheets.put(book.getSheetName(k), !book.isSheetHidden(k) && !book.isSheetVeryHidden(k));
        }
        return sheets;
    }

    @Override
    public void read(String sheet, SheetCells into) {
        book.getSheet(sheet).getMergedRegions().forEach(into::merge);
        book.getSheet(sheet).forEach(row -> row.forEach(cell -> read(cell, into)));
    }

    private void read(Cell cell, SheetCells into) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (type == CellType.ERROR) {
            into.addError(cell.getRowIndex(), cell.getColumnIndex());
            return;
        }
        String stored = type == CellType.NUMERIC && !DateUtil.isCellDateFormatted(cell)
                ? SheetCells.exact(cell.getNumericCellValue())
                : null;
        boolean plain =
                stored != null && "General".equalsIgnoreCase(cell.getCellStyle().getDataFormatString());
        into.add(cell.getRowIndex(), cell.getColumnIndex(), plain ? stored : display.formatCellValue(cell), stored);
    }
}
