package fairdecide.io;

import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The shapes in which an instance can be written. */
public enum Format {
    /** Columns {@code player,issue,alternative,utility}; for goods, {@code player,good,value}. */
    LONG("a row is one utility"),
    /** {@code issue,alternative}, then a column per player. */
    SHEET("a row is an alternative, and a column is a player"),
    /** A row per player, and columns {@code Issue [Alternative]}. */
    SURVEY("a row is a player, and a column is an alternative"),
    /** A row per player, a column per issue, and in each cell the alternative that she wants. */
    CHOICES("a row is a player, and a cell names what she wants"),
    /** A row per player and a column per good, or the other way round. */
    GOODS(""),
    POLIS("a statement is an issue, to agree or disagree with"),
    PREFLIB(""),
    JSON(""),
    /** Built in, and not a file. */
    EXAMPLE(""),
    /** A row per player, with grids as in a survey beside single questions as in choices. */
    FORM("a row is a player, and a column is an alternative or a vote worth 1"),
    /** A participatory budget, in a {@code .pb} file. */
    PABULIB("a project is an issue, to fund or to skip");

    private final String meaning;

    Format(String meaning) {
        this.meaning = meaning;
    }

    /** What a report adds after "Read x as this format", so that the user can tell a misreading. */
    String meaning(Instance read) {
        return !meaning.isEmpty() ? ": " + meaning : read.isGoods() ? ": each good goes to one player" : "";
    }

    public static Format named(String name) {
        List<String> names = Stream.of(values()).map(Format::toString).toList();
        return values()[Names.indexOf("format", name, names)];
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
