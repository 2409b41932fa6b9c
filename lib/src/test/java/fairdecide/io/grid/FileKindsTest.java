package fairdecide.io.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.testing.Run;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileKindsTest {
    private static final byte[] TABLE = "Name,Lunch\nAnn,Soup\n".getBytes(StandardCharsets.UTF_8);

    private static Instance read(byte[] bytes) {
        return Run.read(bytes, ReadOptions.defaults()).instance();
    }

    /** LibreOffice saved these from one workbook: a hidden sheet, a title, merged cells, formats, a formula, a comment and an error. */
    @ParameterizedTest
    @ValueSource(strings = {"meeting.xls", "meeting.ods"})
    void everyKindOfWorkbookReadsAlike(String name) {
        Path file = Run.RESOURCES.resolve("workbooks").resolve(name);
        assertThat(Loader.load(file, ReadOptions.defaults().ignoreColumn("Check"))
                        .instance())
                .isEqualTo(Instance.builder()
                        .players("Zoë  B", "007")
                        .alternative("When", "2026-05-01", 0.1, 1234.125)
                        .alternative("When", "09:00", 0.3, 0.3)
                        .alternative("Where", "Oslo", 2, 2)
                        .build());
        assertThatThrownBy(() -> Loader.load(file, ReadOptions.defaults()))
                .hasMessageContainingAll("E4", "gives an error", "--ignore-column \"Check\"");
        assertThat(Loader.load(file, ReadOptions.defaults().sheet("Draft"))
                        .instance()
                        .issues())
                .containsExactly("Lunch");
    }

    @Test
    void aZipIsReadIfItHasOneTable() throws IOException {
        assertThat(read(Run.zip(Map.of("poll/a.csv", TABLE, "__MACOSX/poll/._a.csv", TABLE, "README.txt", TABLE))))
                .isEqualTo(read(TABLE));
        assertThat(read(Run.zip(Map.of(
                                "a.xlsx", Files.readAllBytes(Run.RESOURCES.resolve("exports/err-in-comment.xlsx")))))
                        .players())
                .containsExactly("Ann", "Bo");
        assertThatThrownBy(() -> read(Run.zip(Map.of("a.csv", TABLE, "b.csv", TABLE))))
                .hasMessageContainingAll("several", "a.csv", "b.csv");
        assertThatThrownBy(() -> read(zipOfZeros(257))).hasMessageContaining("256 MB once unpacked");
    }

    /** One megabyte is compressed once and then repeated, which is far quicker than compressing them all. */
    private static byte[] zipOfZeros(int megabytes) throws IOException {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        deflater.setInput(new byte[1 << 20]);
        byte[] block = new byte[1 << 16];
        int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        IntStream.range(0, megabytes).forEach(k -> packed.write(block, 0, length));
        deflater.finish();
        packed.write(block, 0, deflater.deflate(block));
        deflater.end();
        ZipArchiveEntry entry = new ZipArchiveEntry("a.csv");
        entry.setMethod(ZipArchiveEntry.DEFLATED);
        entry.setSize((long) megabytes << 20);
        entry.setCompressedSize(packed.size());
        entry.setCrc(0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed.toByteArray()));
        }
        return bytes.toByteArray();
    }

    @Test
    void aSheetThatRepeatsItsCellsWithoutEndIsRefused() {
        String xml =
                "<d xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'><t:table t:name='S'><t:table-row t:number-rows-repeated='999999999'>"
                        + "<t:table-cell t:number-columns-repeated='999999999'><p>Repeated</p></t:table-cell></t:table-row></t:table></d>";
        assertThatThrownBy(() -> read(Run.zip(Map.of("content.xml", xml.getBytes(StandardCharsets.UTF_8)))))
                .hasMessageContaining("50,000,000 cells");
    }

    /** This needs a process of its own, because Log4j is set up once and keeps the first standard error that it sees. */
    @Test
    void aWorkbookWithBrokenXmlIsRefusedWithoutAStackTrace(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("a.xlsx"), Run.zip(Map.of("[Content_Types].xml", TABLE, "xl/workbook.xml", TABLE)));
        Process inspect = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "scripts.inspect",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(inspect.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("damaged")
                .doesNotContain("Exception");
    }

    static Stream<Arguments> others() throws IOException {
        return Stream.of(
                Arguments.of("%PDF-1.7\n".getBytes(StandardCharsets.UTF_8), "PDF"),
                Arguments.of(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0}, "picture"),
                Arguments.of(new byte[] {0x1F, (byte) 0x8B, 8, 0}, "gzip"),
                Arguments.of("\n<!DOCTYPE html><p>Sign in, please</p>".getBytes(StandardCharsets.UTF_8), "web page"),
                Arguments.of(Run.zip(Map.of("word/document.xml", TABLE)), "Word document"),
                Arguments.of(Run.zip(Map.of("Index/Document.iwa", TABLE)), "Numbers"),
                Arguments.of(
                        Run.zip(Map.of(
                                "content.xml",
                                TABLE,
                                "mimetype",
                                "application/vnd.oasis.opendocument.text".getBytes(StandardCharsets.UTF_8))),
                        "OpenDocument text"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("others")
    void anyOtherFileIsNamedForWhatItIs(byte[] bytes, String kind) {
        assertThatThrownBy(() -> read(bytes)).isInstanceOf(InputException.class).hasMessageContaining(kind);
    }
}
