package fairdecide.io.layout;

import fairdecide.io.Format;
import fairdecide.model.Fractions;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    @Override
    public String toString() {
        List<String> given = new ArrayList<>();
        Optional.ofNullable(format).ifPresent(name -> given.add("format " + name));
        Optional.ofNullable(sheet).ifPresent(name -> given.add("sheet " + Names.quoted(name)));
        Optional.ofNullable(playerColumn).ifPresent(name -> given.add("players in " + Names.quoted(name)));
        ignoredColumns.forEach(name -> given.add("without " + Names.quoted(name)));
        scores.forEach((word, score) -> given.add(Names.quoted(word) + " is " + Fractions.text(score)));
        if (decimalMark != 0) {
            given.add(decimalMark == '.' ? "decimal point" : "decimal comma");
        }
        if (normalize) {
            given.add("normalized");
        }
        return given.isEmpty() ? "none" : String.join(", ", given);
    }
}
