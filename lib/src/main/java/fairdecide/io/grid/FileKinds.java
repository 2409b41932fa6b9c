package fairdecide.io.grid;

import fairdecide.model.InputException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Names the kinds of file that are not read. */
final class FileKinds {
    private static final String EXPORT = "Export the table as CSV or .xlsx.";
    private static final String UNPACK = "Unpack it first.";

    /** The pattern is for a file's first bytes, or for the name of a part of a zip. */
    private record Kind(String pattern, String name, String mend) {
        boolean fits(String text) {
            return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).lookingAt();
        }

        InputException refusal(String file) {
            return new InputException(file + ": this is " + name + ", which is not read. " + mend);
        }
    }

    private static final List<Kind> BY_START = List.of(
            new Kind("%PDF", "a PDF document", EXPORT),
            new Kind(
                    "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF....WEBP|....ftyphei|II\\*\\x00|MM\\x00\\*",
                    "a picture",
                    EXPORT),
            new Kind("\\x1F\\x8B", "a gzip archive", UNPACK),
            new Kind("7z\\xBC\\xAF", "a 7-Zip archive", UNPACK),
            new Kind("Rar!\\x1A", "a RAR archive", UNPACK),
            new Kind("BZh\\d1AY", "a bzip2 archive", UNPACK),
            new Kind("\\xFD7zXZ", "an xz archive", UNPACK),
            new Kind("\\x28\\xB5\\x2F\\xFD", "a Zstandard archive", UNPACK),
            new Kind(".{257}ustar[\\x00 ][ 0]", "a tar archive", UNPACK),
            new Kind("PK\\x05\\x06", "an empty zip", "Download it again."),
            new Kind("\\$FL[23]@", "an SPSS file", EXPORT),
            new Kind("<stata_dta>", "a Stata file", EXPORT),
            new Kind("PAR1\\x15", "a Parquet file", EXPORT),
            new Kind("SQLite format 3", "an SQLite database", EXPORT),
            new Kind("\\{\\\\rtf", "an RTF document", EXPORT),
            new Kind(
                    "(?i)(\\xEF\\xBB\\xBF)?\\s*<(!doctype html|html|head>|table[ >]|meta )",
                    "a web page (HTML)",
                    EXPORT + " A download may have given a sign-in page."),
            new Kind("(\\xEF\\xBB\\xBF)?\\s*<(\\?xml|svg )", "an XML document", EXPORT));

    private static final List<Kind> BY_PART = List.of(
            new Kind("word/document|WordDocument$", "a Word document", EXPORT),
            new Kind("ppt/presentation|PowerPoint Document$", "a PowerPoint presentation", EXPORT),
            new Kind("xl/workbook\\.bin", "a binary Excel workbook (.xlsb)", "Save it as .xlsx."),
            new Kind("Index/.*\\.iwa", "an Apple Numbers or Pages file", EXPORT),
            new Kind("EncryptedPackage$", "a workbook with a password", "Save it without one."));

    private FileKinds() {}

    static void refuseByStart(String file, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 300), StandardCharsets.ISO_8859_1);
        refuse(file, BY_START, List.of(start));
    }

    static void refuseByParts(String file, Collection<String> parts) {
        refuse(file, BY_PART, parts);
    }

    static void refuseDocument(String file, Archive zip) {
        refuseByParts(file, zip.names());
        if (zip.isOpenDocument()
                && zip.names().contains("mimetype")
                && !zip.open("mimetype").opening().contains("spreadsheet")) {
            throw new Kind("", "an OpenDocument text, drawing or presentation", EXPORT).refusal(file);
        }
    }

    private static void refuse(String file, List<Kind> kinds, Collection<String> signs) {
        for (Kind kind : kinds) {
            if (signs.stream().anyMatch(kind::fits)) {
                throw kind.refusal(file);
            }
        }
    }
}
