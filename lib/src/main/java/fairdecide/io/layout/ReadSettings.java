package fairdecide.io.layout;

import fairdecide.io.Format;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
    public boolean ranks;
    public boolean anonymous;
    public @Nullable String oneIssue;
    /** -1 if not given. */
    public int headerRows = -1;

    public List<String> onlyColumns = List.of();
    public List<String> ignoredRows = List.of();
    /** Empty if the user says that no cell is a list. */
    public @Nullable String separator;

    /** {@code first} or {@code last}. */
    public @Nullable String keep;

    public int minVotes;
    public @Nullable String groupColumn;
    public @Nullable String weightColumn;
    /** As in {@code Ann=3,Bo=1}. */
    public List<String> weights = List.of();
    /** {@code cost} or {@code vote}. */
    public @Nullable String worth;

    /** For costs that come without one. */
    public @Nullable BigFraction budget;

    public List<Rule> rules = List.of();

    /** A constraint, under the option that asked for it. */
    public record Rule(String option, UnaryOperator<Instance> edit) {}

    public ReadSettings with(Consumer<ReadSettings> change) {
        ReadSettings copy = new ReadSettings();
        copy.format = format;
        copy.sheet = sheet;
        copy.playerColumn = playerColumn;
        copy.ignoredColumns = ignoredColumns;
        copy.scores = scores;
        copy.decimalMark = decimalMark;
        copy.normalize = normalize;
        copy.ranks = ranks;
        copy.anonymous = anonymous;
        copy.oneIssue = oneIssue;
        copy.headerRows = headerRows;
        copy.onlyColumns = onlyColumns;
        copy.ignoredRows = ignoredRows;
        copy.separator = separator;
        copy.keep = keep;
        copy.minVotes = minVotes;
        copy.groupColumn = groupColumn;
        copy.weightColumn = weightColumn;
        copy.weights = weights;
        copy.worth = worth;
        copy.budget = budget;
        copy.rules = rules;
        change.accept(copy);
        return copy;
    }

    /** The options that fit only some files, as they were given. One that a reader does not use is refused. */
    public List<String> particular() {
        List<String> given = new ArrayList<>();
        Optional.ofNullable(oneIssue).ifPresent(name -> given.add(Mend.of("--one-issue", name)));
        Optional.ofNullable(separator).ifPresent(mark -> given.add(Mend.of("--split", mark)));
        Optional.ofNullable(keep).ifPresent(which -> given.add("--keep " + which));
        Optional.ofNullable(groupColumn).ifPresent(name -> given.add(Mend.of("--group-column", name)));
        Optional.ofNullable(weightColumn).ifPresent(name -> given.add(Mend.of("--weight-column", name)));
        Optional.ofNullable(worth).ifPresent(what -> given.add("--worth " + what));
        onlyColumns.forEach(name -> given.add(Mend.of("--only-column", name)));
        ignoredRows.forEach(name -> given.add(Mend.of("--ignore-row", name)));
        Stream.of(
                        ranks ? "--ranks" : "",
                        anonymous ? "--anonymous" : "",
                        headerRows < 0 ? "" : "--header-rows " + headerRows,
                        minVotes == 0 ? "" : "--min-votes " + minVotes)
                .filter(option -> !option.isEmpty())
                .forEach(given::add);
        return given;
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
        given.addAll(particular());
        weights.forEach(list -> given.add(Mend.of("--weights", list)));

        rules.forEach(rule -> given.add(rule.option()));
        return given.isEmpty() ? "none" : String.join(", ", given);
    }
}
