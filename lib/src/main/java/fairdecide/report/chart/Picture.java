package fairdecide.report.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import fairdecide.io.SafeFiles;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** A {@link Chart} with its title and caption, as a PNG or an SVG. */
public final class Picture {
    /** Pixels of a PNG to a CSS pixel, which keeps it sharp on a dense screen and in print. */
    private static final int DENSITY = 2;
    /** For the title and the caption, which a page sets outside the plot's height. */
    private static final int ROOM_FOR_TEXT = 50;

    private final Chart chart;
    private final Chart.Frame frame;

    public Picture(Chart chart, Chart.Frame frame) {
        this.chart = chart;
        this.frame = frame;
    }

    /** Why this machine cannot draw text, if it cannot. Java fails in many ways then, most of them errors. */
    public static Optional<String> obstacle() {
        try {
            Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            graphics.drawString("a", 0, 0);
            return Optional.empty();
        } catch (RuntimeException | Error failure) {
            return Optional.of(
                    failure instanceof AWTError
                                    || String.valueOf(failure.getMessage()).contains("GraphicsEnv")
                            ? "Java cannot reach the display; unset DISPLAY, or run it with -Djava.awt.headless=true"
                            : "Java finds no fonts on this machine; install some, as with \"apt install fontconfig fonts-dejavu-core\"");
        }
    }

    /** Some text in it that no font on this machine can draw. */
    public Optional<String> undrawable() {
        Font font = FreeChartAxes.font(Font.PLAIN, 13);
        return Stream.of(
                        Stream.of(frame.title(), chart.xTitle(frame), chart.caption),
                        chart.x.names.stream(),
                        chart.panels.stream().map(panel -> chart.yTitle(frame, panel)),
                        chart.panels.stream().flatMap(panel -> panel.y().names.stream()),
                        chart.marks().map(mark -> mark.name + mark.text))
                .flatMap(texts -> texts)
                .filter(text -> font.canDisplayUpTo(text) >= 0)
                .findFirst();
    }

    public int height() {
        return frame.height() + (frame.sized() ? 0 : ROOM_FOR_TEXT);
    }

    public BufferedImage image() {
        BufferedImage image =
                new BufferedImage(DENSITY * frame.width(), DENSITY * height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(DENSITY, DENSITY);
        draw(graphics);
        graphics.dispose();
        return image;
    }

    public byte[] png() {
        return bytes(out -> ImageIO.write(image(), "png", out));
    }

    public byte[] svg() {
        VectorGraphics2D graphics = new VectorGraphics2D();
        draw(graphics);
        PageSize size = new PageSize(frame.width(), height());
        String text = new String(
                bytes(new SVGProcessor().getDocument(graphics.getCommands(), size)::writeTo), StandardCharsets.UTF_8);
        // The library leaves out a font size of 12, and names the font as on this machine with nothing to fall back on.
        return text.replaceFirst("<svg ", "<svg font-size=\"12px\" ")
                .replaceAll("(font-family:&quot;[^&<>]*&quot;);", "$1,Verdana,sans-serif;")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] bytes(SafeFiles.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return out.toByteArray();
    }

    private void draw(Graphics2D graphics) {
        JFreeChart drawing = new JFreeChart(null, null, FreeChartMarks.plot(chart, frame), false);
        drawing.setBackgroundPaint(Color.WHITE);
        drawing.setPadding(new RectangleInsets(8, 6, 6, 10));
        drawing.setTextAntiAlias(true);
        drawing.getRenderingHints()
                .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        if (!frame.title().isEmpty()) {
            drawing.setTitle(text(frame.title(), FreeChartAxes.font(Font.BOLD, 15), Chart.INK, RectangleEdge.TOP));
        }
        LegendTitle legend = new LegendTitle(() -> FreeChartMarks.legend(chart));
        legend.setPosition(RectangleEdge.TOP);
        legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
        legend.setFrame(BlockBorder.NONE);
        legend.setItemFont(FreeChartAxes.font(Font.PLAIN, 12));
        legend.setItemPaint(FreeChartAxes.colour(Chart.INK));
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        legend.setPadding(2, 6, 2, 0);
        drawing.addSubtitle(legend);
        if (!chart.caption.isEmpty()) {
            drawing.addSubtitle(
                    text(chart.caption, FreeChartAxes.font(Font.PLAIN, 12), "#4a5565", RectangleEdge.BOTTOM));
        }
        drawing.draw(graphics, new Rectangle2D.Double(0, 0, frame.width(), height()));
    }

    private static TextTitle text(String words, Font font, String colour, RectangleEdge edge) {
        TextTitle title = new TextTitle(words, font);
        title.setPaint(FreeChartAxes.colour(colour));
        title.setPosition(edge);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setPadding(2, 6, 2, 0);
        return title;
    }
}
