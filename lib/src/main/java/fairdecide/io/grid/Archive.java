package fairdecide.io.grid;

import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip in memory: a workbook, or files that somebody packed. */
public final class Archive implements Folder {
    private static final Pattern CLUTTER =
            Pattern.compile("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*|Thumbs\\.db|desktop\\.ini|)");
    private static final Pattern DATA =
            Pattern.compile("(?is)(?!(.*/)?(readme|licen[sc]e))(.*)\\.(csv|tsv|txt|xlsx?|ods|json|cat|[st]o[ci])");

    private final Source source;
    private final List<String> names;

    public Archive(Source source) {
        this.source = source;
        try (ZipFile zip = zip(source)) {
            names = Collections.list(zip.getEntries()).stream()
                    .map(ZipArchiveEntry::getName)
                    .filter(CLUTTER.asMatchPredicate().negate())
                    .sorted()
                    .toList();
        } catch (IOException | RuntimeException damaged) {
            throw new InputException(source.name + ": a damaged zip or workbook. Download or save it again.", damaged);
        }
        FileKinds.refuseDocument(source.name, this);
    }

    static ZipFile zip(Source source) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes))
                .get();
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Source open(String name) {
        try (ZipFile zip = zip(source);
                InputStream in = zip.getInputStream(zip.getEntry(name))) {
            byte[] bytes = in.readNBytes(Source.MOST_BYTES + 1);
            if (bytes.length > Source.MOST_BYTES) {
                throw Source.tooLarge(source.name, " once unpacked");
            }
            return new Source(source.name + "/" + name, bytes, name, this);
        } catch (IOException unreadable) {
            throw new InputException(
                    source.name + ": " + Names.quoted(name) + " in it is damaged or has a password. Unpack it first.",
                    unreadable);
        }
    }

    public boolean isWorkbook() {
        return isOpenDocument() || names.stream().anyMatch(name -> name.startsWith("xl/"));
    }

    boolean isOpenDocument() {
        return names.contains("content.xml");
    }

    /** The names of the files that could hold an instance. */
    public List<String> dataFiles() {
        List<String> data = names.stream().filter(DATA.asMatchPredicate()).toList();
        return data.isEmpty() ? names : data;
    }

    /** Refuses a workbook whose parts are together beyond the limit. */
    static void checkUnpackedSize(ZipFile zip, String name) throws IOException {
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
}
