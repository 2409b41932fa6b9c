package fairdecide.io;

import fairdecide.io.layout.ReadSettings;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** How to read a file when its content does not say. Immutable; each setter gives a copy. */
public final class ReadOptions {
    final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    public static ReadOptions defaults() {
        return new ReadOptions(new ReadSettings());
    }

    public ReadOptions format(String name) {
        return with(copy -> copy.format = Format.named(name));
    }

    /** The sheet of a workbook, by name or by number from 1. */
    public ReadOptions sheet(String name) {
        return with(copy -> copy.sheet = name);
    }

    public ReadOptions playerColumn(String heading) {
        return with(copy -> copy.playerColumn = heading);
    }

    public ReadOptions ignoreColumn(String heading) {
        return with(copy -> copy.ignoredColumns =
                Stream.concat(copy.ignoredColumns.stream(), Stream.of(heading)).toList());
    }

    /** Utilities for words, as in {@code yes=2,if need be=1,no=0}. */
    public ReadOptions scores(String list) {
        Map<String, BigFraction> parsed = new LinkedHashMap<>();
        // A word may hold commas, so an item ends only at a comma after its number.
        Matcher item = Pattern.compile("\\G([^=]+)=([^,=]+)(?:,|$)").matcher(list);
        int end = 0;
        while (item.find()) {
            BigFraction score = Fractions.parse(item.group(2).strip());
            if (score.signum() < 0 || parsed.put(Names.fold(item.group(1)), score) != null) {
                throw new InputException(
                        "--scores must give " + Names.quoted(item.group(1)) + " one score, of 0 or more.");
            }
            end = item.end();
        }
        if (end < list.length() || parsed.isEmpty()) {
            throw new InputException("--scores cannot be read at " + Names.quoted(list.substring(end))
                    + ". Write it as in \"yes=2,if need be=1,no=0\".");
        }
        return with(copy -> copy.scores = parsed);
    }

    /** {@code point} or {@code comma}: settles numbers such as {@code 1,000}. */
    public ReadOptions decimal(String mark) {
        char chosen = ".,".charAt(Names.indexOf("decimal mark", mark, List.of("point", "comma")));
        return with(copy -> copy.decimalMark = chosen);
    }

    /** Gives every player the same total. */
    public ReadOptions normalized() {
        return with(copy -> copy.normalize = true);
    }

    private ReadOptions with(Consumer<ReadSettings> change) {
        return new ReadOptions(settings.with(change));
    }

    @Override
    public String toString() {
        return "reading options: " + settings;
    }
}
