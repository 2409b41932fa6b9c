package fairdecide.io.formats;

import fairdecide.io.grid.Folder;
import fairdecide.io.layout.Reading;
import fairdecide.model.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of a Polis export, under their plain names or as downloaded: {@code 2026-03-01-0900-r1abc-votes.csv}. */
public final class PolisFiles {
    private static final List<String> VOTES = List.of("participants-votes", "participant-votes", "votes");
    private static final String COMMENTS = "comments";
    private static final Pattern NAME = Pattern.compile(
            "(?s)(.*/)?(?:(\\d{4}-\\d\\d-\\d\\d-\\d{4})-)?(?:(.*?)[-_])??(participants?-votes|votes|comments)( ?\\(\\d+\\))?\\.csv");

    /** Files of one conversation share a folder and an id, though not always the minute of their download. */
    private record Part(String name, String conversation, String time, String kind) {
        static Optional<Part> of(String name) {
            Matcher parts = NAME.matcher(name);
            return parts.matches()
                    ? Optional.of(new Part(
                            name,
                            Objects.toString(parts.group(1), "") + Objects.toString(parts.group(3), ""),
                            Objects.toString(parts.group(2), ""),
                            parts.group(4)))
                    : Optional.empty();
        }
    }

    private PolisFiles() {}

    private static List<Part> parts(Folder folder) {
        return folder.names().stream().flatMap(name -> Part.of(name).stream()).toList();
    }

    /** For each conversation in a folder, its latest file of votes; the matrix if there is one. */
    public static List<String> votesIn(Folder folder) {
        List<Part> parts = parts(folder);
        // A file such as club-votes.csv need not be from Polis.
        Predicate<Part> polis = part -> part.conversation.matches("(.*/)?")
                || !part.time.isEmpty()
                || !part.kind.equals("votes")
                || parts.stream()
                        .anyMatch(other -> other.kind.equals(COMMENTS) && other.conversation.equals(part.conversation));
        Map<String, Part> best = new LinkedHashMap<>();
        Comparator<Part> order =
                Comparator.<Part>comparingInt(part -> -VOTES.indexOf(part.kind)).thenComparing(Part::time);
        parts.stream()
                .filter(part -> VOTES.contains(part.kind) && polis.test(part))
                .forEach(part -> best.merge(
                        part.conversation, part, (one, other) -> order.compare(one, other) >= 0 ? one : other));
        return best.values().stream().map(Part::name).toList();
    }

    /** The comments of the same download, else the latest of the same conversation, else a plain {@code comments.csv}. */
    static Optional<String> commentsFor(String votes, Folder folder) {
        Optional<Part> own = Part.of(votes);
        List<Part> comments = parts(folder).stream()
                .filter(part -> part.kind.equals(COMMENTS))
                .toList();
        return own.flatMap(known -> comments.stream()
                        .filter(part -> part.conversation.equals(known.conversation))
                        .max(Comparator.<Part, Boolean>comparing(part -> part.time.equals(known.time))
                                .thenComparing(Part::time)))
                .map(Part::name)
                .or(() -> Optional.of(COMMENTS + ".csv").filter(folder.names()::contains));
    }

    /** The file with the votes, for a folder or for the comments in it; any other path as it is. */
    public static Path votesFor(Path path) {
        if (Files.isDirectory(path)) {
            List<String> votes = votesIn(Folder.of(path));
            if (votes.size() != 1) {
                throw new InputException(path
                        + (votes.isEmpty()
                                ? ": a folder without participants-votes.csv or votes.csv. Name a file, or a Polis export's folder."
                                : ": the folder has several Polis conversations. Name one of " + Reading.listed(votes)
                                        + "."));
            }
            return path.resolve(votes.get(0));
        }
        return Part.of(String.valueOf(path.getFileName()))
                .filter(part -> part.kind.equals(COMMENTS))
                .flatMap(comments -> votesIn(Folder.of(path.resolveSibling(""))).stream()
                        .filter(votes ->
                                Part.of(votes).orElseThrow().conversation.equals(comments.conversation))
                        .findFirst())
                .map(path::resolveSibling)
                .orElse(path);
    }

    /** The files that reading a path may open. */
    public static List<Path> filesFor(Path path) {
        Path votes = votesFor(path);
        return List.of(
                path,
                votes,
                votes.resolveSibling(
                        commentsFor(String.valueOf(votes.getFileName()), Folder.of(votes.resolveSibling("")))
                                .orElse(COMMENTS + ".csv")));
    }
}
