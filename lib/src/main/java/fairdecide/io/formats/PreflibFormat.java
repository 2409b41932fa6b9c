package fairdecide.io.formats;

import fairdecide.io.Limits;
import fairdecide.io.grid.Row;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.Reading;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** PrefLib's categories and rankings, read as goods with a player per voter. */
public final class PreflibFormat {
    private static final Pattern ITEM_NAME = Pattern.compile("ALTERNATIVE NAME (\\d{1,9})");
    private static final Pattern GROUP = Pattern.compile("\\G\\s*(?:\\{([\\d,\\s]*)}|(\\d+))\\s*(?:,|$)");

    private final Source source;
    private final Reading reading;
    private final Map<String, String> header = new HashMap<>();
    private final Map<Integer, String> itemNames = new HashMap<>();
    private final Map<Integer, Integer> goods = new HashMap<>();
    private final List<Ballot> ballots = new ArrayList<>();
    /** A voter who leaves an item out may have a conflict of interest, so one that nobody values goes to one who lists it. */
    private final Map<Integer, Long> firstToList = new HashMap<>();

    private long voters;
    private long utilities;

    /** Some voters, with the worth of each good that they value. */
    private record Ballot(int voters, Map<Integer, Integer> worths) {}

    public PreflibFormat(Source source, Reading reading) {
        this.source = source;
        this.reading = reading;
    }

    public static boolean recognises(Source source) {
        return source.name.matches("(?is).*\\.(cat|soc|soi|toc|toi)")
                || Pattern.compile("(?im)^#\\s*(DATA TYPE|NUMBER ALTERNATIVES)\\s*:")
                        .matcher(source.opening())
                        .find();
    }

    public void read() {
        reading.expectGoods();
        int number = 0;
        try (BufferedReader lines = new BufferedReader(source.text())) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                readLine(Row.clean(line));
            }
            if (header.containsKey("NUMBER VOTERS") && count("NUMBER VOTERS") != voters) {
                throw new InputException("the header promises " + count("NUMBER VOTERS") + " voters, but there are "
                        + voters + ". The file may be cut short; if not, correct NUMBER VOTERS.");
            }
        } catch (InputException refusal) {
            throw new InputException(source.name + ", line " + number + ": " + refusal.getMessage(), refusal);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        reading.use("--ranks");
        firstToList.forEach((good, voter) -> reading.takers.put(good, "voter " + voter));
        // Only now that the limits are known to hold are multiplicities spelt out.
        int next = 0;
        for (Ballot ballot : ballots) {
            for (int copy = 0; copy < ballot.voters(); copy++) {
                int player = reading.player("voter " + ++next);
                ballot.worths().forEach((good, worth) -> reading.set(player, good, player, BigFraction.of(worth)));
            }
        }
    }

    private void readLine(String line) {
        int colon = line.indexOf(':');
        if (line.startsWith("#") && colon > 0) {
            String key = line.substring(1, colon).strip().toUpperCase(Locale.ROOT);
            String value = line.substring(colon + 1).strip();
            Matcher item = ITEM_NAME.matcher(key);
            if (item.matches()) {
                itemNames.put(Integer.valueOf(item.group(1)), value);
            } else {
                header.put(key, value);
            }
        } else if (!line.isEmpty() && !line.startsWith("#")) {
            if (colon < 0) {
                throw new InputException(
                        "a ballot must start with its number of voters and a colon, as in \"3: 1,{2,4}\". Use PrefLib's current format.");
            }
            if (goods.isEmpty()) {
                declareGoods();
            }
            readBallot(whole(line.substring(0, colon)), groups(line.substring(colon + 1)));
        }
    }

    private long count(String key) {
        String text = header.get(key);
        if (text == null) {
            throw new InputException("the header has no \"# " + key + ":\" line before the ballots. Add it.");
        }
        return whole(text);
    }

    private static long whole(String text) {
        if (!text.strip().matches("\\d+")) {
            throw new InputException(Names.quoted(text.strip()) + " is not a whole number. Correct it.");
        }
        return text.strip().length() > 10 ? Integer.MAX_VALUE : Long.parseLong(text.strip());
    }

    private void declareGoods() {
        long items = count("NUMBER ALTERNATIVES");
        Limits.check(items, Limits.ISSUES, "goods");
        int first = itemNames.containsKey(0) ? 0 : 1;
        for (int id = first; id < first + items; id++) {
            goods.put(id, reading.wordedIssue(String.valueOf(id), itemNames.getOrDefault(id, "")));
        }
    }

    private List<int[]> groups(String text) {
        List<int[]> groups = new ArrayList<>();
        Set<Integer> listed = new HashSet<>();
        Matcher group = GROUP.matcher(text);
        int end = 0;
        while (group.find()) {
            String ids = group.group(1) != null ? group.group(1) : group.group(2);
            groups.add(Stream.of(ids.split(",", -1))
                    .filter(id -> !ids.isBlank())
                    .mapToInt(id -> good(id, listed))
                    .toArray());
            end = group.end();
        }
        if (!text.substring(end).isBlank()) {
            throw new InputException(Names.quoted(text.substring(end).strip())
                    + " is not a list of items. Write it as in \"1,{2,4},3\".");
        }
        return groups;
    }

    private int good(String id, Set<Integer> listed) {
        Integer good = goods.get((int) Math.min(whole(id), Integer.MAX_VALUE));
        if (good == null || !listed.add(good)) {
            throw new InputException("item " + id.strip()
                    + (good == null ? " is not in the header" : " is listed twice") + ". Correct the ballot.");
        }
        return good;
    }

    private void readBallot(long copies, List<int[]> groups) {
        boolean categories = header.containsKey("NUMBER CATEGORIES")
                || header.getOrDefault("DATA TYPE", "").equalsIgnoreCase("cat");
        if (!header.getOrDefault("DATA TYPE", "toi").matches("(?i)cat|[st]o[ci]")) {
            throw new InputException("this PrefLib data type is not read. Use a .cat, .soc, .soi, .toc or .toi file.");
        }
        long levels = header.containsKey("NUMBER CATEGORIES") ? count("NUMBER CATEGORIES") : groups.size();
        if (groups.size() > levels || levels > Limits.ISSUES) {
            throw new InputException("the ballot has " + groups.size() + " categories, but the header says " + levels
                    + ". Correct one.");
        }
        Map<Integer, Integer> worths = new HashMap<>();
        int below = goods.size();
        for (int k = 0; k < groups.size(); k++) {
            below -= groups.get(k).length;
            int worth = categories ? Math.max((int) levels - 1, 1) - k : below;
            IntStream.of(groups.get(k)).filter(good -> worth > 0).forEach(good -> worths.put(good, worth));
        }
        for (int good : copies == 0
                ? new int[0]
                : groups.stream().flatMapToInt(IntStream::of).toArray()) {
            firstToList.putIfAbsent(good, voters + 1);
        }
        voters += copies;
        Limits.check(voters, Limits.PLAYERS, "players");
        utilities += copies * worths.size();
        Limits.check(utilities, Limits.UTILITIES, "non-zero utilities");
        ballots.add(new Ballot((int) copies, worths));
    }
}
