package fairdecide.io.layout;

import fairdecide.model.Names;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds the columns that are the alternatives of one poll, each answered with yes, maybe or no. */
final class Polls {
    private final TableSample sample;
    private final HeadedGrid table;

    Polls(TableSample sample) {
        this.sample = sample;
        table = sample.table;
    }

    /** The poll among some columns, if there is one. */
    Optional<Question> find(List<Integer> columns) {
        List<Integer> plain =
                columns.stream().filter(c -> !table.heading(c).endsWith("]")).toList();
        if (table.headings.rows.size() > 1 && plain.size() > 1 && plain.stream().allMatch(this::isDated)) {
            return Optional.of(of(plain, "When"));
        }
        List<Integer> answered = plain.stream()
                .filter(c -> sample.all(List.of(c), this::isPollAnswer))
                .toList();
        // One word that is not known is no reason to take the dates for issues: it is asked for.
        boolean mostlyKnown = plain.size() > 1
                && plain.stream().noneMatch(c -> sample.cells(c).isNumeric())
                && sample.any(plain, word -> PollWords.worth(word) == PollWords.YES)
                && sample.answers(plain).size() <= 4;
        List<Integer> dates =
                (mostlyKnown ? plain : answered).stream().filter(this::isDated).toList();
        if (dates.size() > 1
                && !sample.answers(dates).isEmpty()
                && sample.rows.stream()
                        .noneMatch(
                                row -> dates.stream().anyMatch(c -> row.cell(c).equalsIgnoreCase("abstain")))) {
            return Optional.of(of(dates, "When"));
        }
        if (answered.size() < 2 || sample.any(answered, sample::isNumber)) {
            return Optional.empty();
        }
        boolean days = hasMaybe(answered) && answered.stream().allMatch(c -> DateWords.mayBeDate(table.heading(c)));
        boolean nextcloud = hasMaybe(answered)
                && answered.size() == columns.size()
                && table.heading(table.columns.get(0)).equals("Participants");
        // A tool has one word for maybe, and a person may have several.
        boolean reserved = sample.any(answered, PollWords::isReserve)
                && sample.answers(answered).stream()
                                .filter(word -> PollWords.worth(word) == PollWords.MAYBE)
                                .count()
                        == 1;
        if (reserved
                && !days
                && !nextcloud
                && table.is(table.columns.get(0), ColumnKind.PLAYER)
                && table.reading.options.oneIssue == null
                && table.reading.options.format == null) {
            table.reading.warnings.add(Reading.listed(table.headings(answered), 3)
                    + " were read as the alternatives of one issue. If each is an issue, give --format choices.");
        }
        return days || nextcloud || reserved ? Optional.of(of(answered, days ? "When" : "Choice")) : Optional.empty();
    }

    private boolean isPollAnswer(String answer) {
        return PollWords.worth(answer) >= 0 || (sample.isNumber(answer) && !NumberCells.looksNumeric(answer));
    }

    private boolean isDated(int column) {
        return DateWords.isDate(table.heading(column))
                || table.headings.parts(column).stream().limit(1).anyMatch(DateWords::isDate);
    }

    boolean hasMaybe(List<Integer> columns) {
        return sample.any(columns, word -> PollWords.worth(word) == PollWords.MAYBE);
    }

    /** Whether some columns hold nothing but yes, maybe and no. */
    boolean hasOnlyPollWords(List<Integer> columns) {
        return sample.all(columns, word -> PollWords.worth(word) >= 0)
                && !sample.answers(columns).isEmpty();
    }

    /** The issue is named by the user, or by the poll's title, or as a last resort by us. */
    private Question of(List<Integer> columns, String fallback) {
        String title = table.titles.stream()
                .map(row -> row.cell(row.start())
                        .replaceFirst("^\\p{L}+ [\"\u201c\u201e\u00ab](.+)[\"\u201d\u201c\u00bb]$", "$1")
                        .strip())
                .filter(text -> !text.isEmpty() && !CellKind.LINK.fits(text) && !text.matches("(```|# ).*"))
                .findFirst()
                .orElse(fallback);
        table.reading.use("--one-issue");
        table.reading.notes.add("Took " + Names.counted(columns.size(), "column")
                + " for one poll; --one-issue names it, and --format choices makes each an issue.");
        return new Question(
                Objects.requireNonNullElse(table.reading.options.oneIssue, title),
                Question.Kind.POLL,
                columns,
                table.headings(columns));
    }
}
