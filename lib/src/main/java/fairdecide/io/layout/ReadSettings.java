package fairdecide.io.layout;

import fairdecide.io.Format;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What the user's reading options come to. It is changed only while it is a fresh copy. */
public final class ReadSettings {
    public @Nullable Format format;
    public @Nullable String sheet;
    public @Nullable String playerColumn;
    public List<String> ignoredColumns = List.of();
    public Map<String, BigFraction> scores = Map.of();
    /** 0 if not given. */
    public char decimalMark;

    public boolean normalize;

    public ReadSettings with(Consumer<ReadSettings> change) {
        ReadSettings copy = new ReadSettings();
        copy.format = format;
        copy.sheet = sheet;
        copy.playerColumn = playerColumn;
        copy.ignoredColumns = ignoredColumns;
        copy.scores = scores;
        copy.decimalMark = decimalMark;
        copy.normalize = normalize;
        change.accept(copy);
        return copy;
    }
}
