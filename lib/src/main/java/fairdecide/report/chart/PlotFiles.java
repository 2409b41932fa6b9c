package fairdecide.report.chart;

import fairdecide.io.SafeFiles;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Which kind of file a name asks for, and writing a plot as that. */
public final class PlotFiles {
    private static final List<String> WRITTEN = List.of("png", "svg");
    private static final List<String> OTHER_PICTURES = List.of(
            "jpg", "jpeg", "jfif", "gif", "bmp", "tif", "tiff", "webp", "avif", "heic", "ico", "pdf", "eps", "ps",
            "emf", "wmf", "svgz", "pgf", "tikz");

    private PlotFiles() {}

    private static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".")
                ? name.substring(name.lastIndexOf('.') + 1).strip().toLowerCase(Locale.ROOT)
                : "";
    }

    /** Refuses a picture format that cannot be written. */
    public static void checkPlot(Path file) {
        if (OTHER_PICTURES.contains(ending(file))) {
            throw new InputException(file + ": a plot cannot be written as ." + ending(file)
                    + ". End the name with .png, .svg or .html.");
        }
    }

    /** Refuses to put a page under the name of a picture. */
    public static void checkPage(Path file) {
        if (WRITTEN.contains(ending(file)) || OTHER_PICTURES.contains(ending(file))) {
            throw new InputException(file + ": this is written as a web page, not as ." + ending(file)
                    + ". End the name with .html. Only fairdecide's own plots are saved as pictures.");
        }
    }

    /** Returns the file that was written, which is another if no picture can be drawn here. */
    public static Path save(Picture picture, Supplier<String> html, Path file, Consumer<String> notes) {
        checkPlot(file);
        SafeFiles.checkTarget(file, List.of());
        Path page = file;
        if (WRITTEN.contains(ending(file))) {
            Optional<String> obstacle = Picture.obstacle();
            if (obstacle.isEmpty()) {

                byte[] bytes = ending(file).equals("png")
                        ? withFontsChecked(picture, notes).png()
                        : picture.svg();
                SafeFiles.write(file, out -> out.write(bytes));
                return file;
            }
            page = file.resolveSibling(file.getFileName() + ".html");
            notes.accept("note: " + obstacle.get() + ". The plot is saved as the page " + page + " instead.");
        }
        SafeFiles.write(page, html.get());
        return page;
    }

    public static Picture withFontsChecked(Picture picture, Consumer<String> notes) {
        picture.undrawable()
                .ifPresent(text -> notes.accept("note: no font on this machine has all of " + Names.quoted(text)
                        + ", so the picture shows boxes there. Install one, or use SVG, HTML or interactive()."));
        return picture;
    }
}
