package fairdecide.io.grid;

import fairdecide.io.SafeFiles;
import fairdecide.model.Checksum;
import fairdecide.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, and their text in whichever encoding they turn out to have. */
public final class Source {
    static final int MOST_BYTES = 256 << 20;
    private static final int SAMPLE = 4096;

    public final String name;
    final byte[] bytes;
    /** The file's own name, among those of its folder. */
    public final String fileName;
    /** Where companion files are looked for, if anywhere. */
    public final @Nullable Folder folder;

    private @Nullable Charset charset;
    private int markLength;
    private boolean @Nullable [] present;

    Source(String name, byte[] bytes, String fileName, @Nullable Folder folder) {
        this.name = name;
        this.bytes = bytes;
        this.fileName = fileName;
        this.folder = folder;
    }

    public static Source of(Path path) {
        try {
            if (Files.isRegularFile(path) && Files.size(path) > MOST_BYTES) {
                throw tooLarge(path.toString(), "");
            }
            if (Files.isRegularFile(path)) {
                return new Source(
                        path.toString(),
                        Files.readAllBytes(path),
                        String.valueOf(path.getFileName()),
                        Folder.of(path.resolveSibling("")));
            }
            try (InputStream in = Files.newInputStream(path)) {
                return of(path.toString(), in);
            }
        } catch (IOException unreadable) {
            throw SafeFiles.failure(path, "read", unreadable);
        }
    }

    public static Source of(String name, InputStream in) {
        try {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw tooLarge(name, "");
            }
            return new Source(name, bytes, name, null);
        } catch (IOException unreadable) {
            throw new InputException(name + ": cannot be read (" + unreadable.getMessage() + ").", unreadable);
        }
    }

    public Checksum checksum() {
        return new Checksum(fileName, bytes);
    }

    public boolean isZip() {
        return startsWith('P', 'K', 3, 4);
    }

    /** Whether it is in the container of old Office files, such as .xls. */
    boolean isCompound() {
        return startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }

    public boolean isText() {
        return !isZip() && !isCompound();
    }

    /** Whether the text was taken for Windows-1252 because it is no Unicode. */
    public boolean isLegacy() {
        return charset().name().equals("windows-1252");
    }

    /** Whether a byte occurs. In every encoding that is read, an ASCII character's own byte is there if it is. */
    boolean has(char value) {
        if (present == null) {
            present = valuesIn(bytes);
        }
        return present[value];
    }

    private static boolean[] valuesIn(byte[] bytes) {
        boolean[] values = new boolean[256];
        for (byte next : bytes) {
            values[next & 0xFF] = true;
        }
        return values;
    }

    /** Whether each byte is a character of the text. */
    boolean isAscii() {
        return charset().equals(StandardCharsets.UTF_8) && !hasHighBytes();
    }

    private boolean hasHighBytes() {
        for (char value = 128; value < 256; value++) {
            if (has(value)) {
                return true;
            }
        }
        return false;
    }

    /** The text, without a byte-order mark and with every line ending as a line feed. */
    public Reader text() {
        return text("");
    }

    /** The same, followed by an ending. */
    Reader text(String ending) {
        Charset known = charset();
        InputStream unmarked = new ByteArrayInputStream(bytes, markLength, bytes.length - markLength);
        return new LineFeeds(new InputStreamReader(unmarked, known), ending);
    }

    /** The first characters, from the first that is not blank. */
    public String opening() {
        char[] start = new char[SAMPLE];
        try (Reader text = text()) {
            return new String(start, 0, Math.max(0, text.read(start))).stripLeading();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private Charset charset() {
        if (charset == null) {
            charset = detect();
        }
        return charset;
    }

    private Charset detect() {
        FileKinds.refuseByStart(name, bytes);
        boolean utf32 = startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF);
        if (utf32 || startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
            return checked(utf32 ? Charset.forName("UTF-32") : StandardCharsets.UTF_16);
        }
        if (startsWith(0xEF, 0xBB, 0xBF)) {
            markLength = 3;
            return checked(StandardCharsets.UTF_8);
        }
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE);
        for (int k = 0; k < sample; k++) {
            zeros[k % 2] += bytes[k] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
            return checked(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        if (zeros[0] + zeros[1] > 0) {
            throw new InputException(
                    name + ": a binary file that is neither text nor a workbook. Save it as CSV, JSON or .xlsx.");
        }
        return !hasHighBytes() || firstMalformed(StandardCharsets.UTF_8) < 0 ? StandardCharsets.UTF_8 : legacy();
    }

    /** Text that is UTF-8 in part would give one name two spellings if it were read as Windows-1252. */
    private Charset legacy() {
        for (int k = 0; k + 1 < bytes.length; k++) {
            if (bytes[k] == (byte) 0xC3 && (bytes[k + 1] & 0xC0) == 0x80) {
                return checked(StandardCharsets.UTF_8);
            }
        }
        return checked(Charset.forName("windows-1252"));
    }

    private Charset checked(Charset claimed) {
        int at = firstMalformed(claimed);
        if (at >= 0) {
            long line = 1 + IntStream.range(0, at).filter(k -> bytes[k] == '\n').count();
            throw new InputException(name + ", line " + line + ": the text is not valid " + claimed
                    + " from here; encodings may be mixed. Save the file as UTF-8.");
        }
        return claimed;
    }

    private int firstMalformed(Charset claimed) {
        CharsetDecoder decoder = claimed.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(SAMPLE);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, out.clear(), true);
        }
        return result.isError() ? in.position() : -1;
    }

    private boolean startsWith(int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(k -> bytes[k] == (byte) mark[k]);
    }

    private static final class LineFeeds extends Reader {
        private final Reader in;
        private final Reader ending;
        private boolean afterReturn;

        LineFeeds(Reader in, String ending) {
            this.in = in;
            this.ending = new StringReader(ending);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            if (count < 0) {
                return ending.read(buffer, offset, length);
            }
            int kept = 0;
            for (int k = offset; k < offset + count; k++) {
                char c = buffer[k];
                if (c != '\n' || !afterReturn) {
                    buffer[offset + kept++] = c == '\r' ? '\n' : c;
                }
                afterReturn = c == '\r';
            }
            return count == 0 || kept > 0 ? kept : read(buffer, offset, length);
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    static InputException tooLarge(String file, String when) {
        return new InputException(file + ": larger than the limit of 256 MB" + when + ". Use a smaller file.");
    }
}
