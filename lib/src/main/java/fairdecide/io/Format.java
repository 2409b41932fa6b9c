package fairdecide.io;

import fairdecide.model.Names;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The shapes in which an instance can be written. */
public enum Format {
    /** Columns {@code player,issue,alternative,utility}; for goods, {@code player,good,value}. */
    LONG,
    /** {@code issue,alternative}, then a column per player. */
    SHEET,
    /** A row per player, and columns {@code Issue [Alternative]}. */
    SURVEY,
    /** A row per player, a column per issue, and in each cell the alternative that she wants. */
    CHOICES,
    /** A row per player and a column per good, or the other way round. */
    GOODS,
    POLIS,
    PREFLIB,
    JSON,
    /** Built in, and not a file. */
    EXAMPLE,
    /** A row per player, with grids as in a survey beside single questions as in choices. */
    FORM,
    /** A participatory budget, in a {@code .pb} file. */
    PABULIB;

    public static Format named(String name) {
        List<String> names = Stream.of(values()).map(Format::toString).toList();
        return values()[Names.indexOf("format", name, names)];
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
