package fairdecide.io.formats;

import fairdecide.io.grid.JsonCursor;
import fairdecide.io.grid.Source;
import fairdecide.io.layout.Reading;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The three JSON shapes: {@code issues}, {@code goods} with {@code values}, and nested {@code valuations}. */
public final class JsonFormat {
    private final Source source;
    private final Reading reading;
    private final Set<String> keys = new LinkedHashSet<>();
    private final Set<String> unknown = new LinkedHashSet<>();
    private final List<String> players = new ArrayList<>();
    private final List<String> goods = new ArrayList<>();
    /** Keys may come in any order, so a first pass collects the names. */
    private final List<String> issues = new ArrayList<>();

    public JsonFormat(Source source, Reading reading) {
        this.source = source;
        this.reading = reading;
    }

    public static boolean recognises(Source source) {
        return source.opening().startsWith("{")
                || source.name.toLowerCase(Locale.ROOT).endsWith(".json");
    }

    public void read() {
        JsonCursor.read(source, json -> {
            json.object(key -> {
                keys.add(key);
                json.skip();
            });
            long shapes = Stream.of("issues", "values", "valuations")
                    .filter(keys::contains)
                    .count();
            boolean complete = keys.contains("valuations")
                    || (keys.contains("players") && (keys.contains("issues") || keys.contains("goods")));
            if (shapes != 1 || !complete) {
                throw new InputException(
                        "the object needs \"players\" with \"issues\", or \"players\" with \"goods\" and \"values\","
                                + " or \"valuations\". Give exactly one of these.");
            }
        });
        if (keys.contains("valuations")) {
            reading.expectGoods();
            pass(Map.of("valuations", this::readValuations));
        } else if (keys.contains("values")) {
            reading.expectGoods();
            pass(Map.of("players", this::readPlayers, "goods", json -> readNames(json, goods, reading::issue)));
            pass(Map.of("values", json -> readList(json, players.size(), "rows", "player", i -> readValues(json, i))));
        } else {
            pass(Map.of("players", this::readPlayers, "issues", json -> json.array(t -> readIssueNames(json))));
            pass(Map.of("issues", json -> json.array(t -> readUtilities(json, t))));
        }
        if (keys.contains("weights") || keys.contains("constraints")) {
            JsonRules rules = new JsonRules(reading.build(source.name), reading);
            pass(Map.of("weights", rules::readWeights, "constraints", rules::readConstraints));
        }
        keys.addAll(unknown);
        reading.note("Left out %s", "key", keys);
        List<String> money = keys.stream()
                .filter(key -> key.matches("(?i)budget|costs?|weight"))
                .toList();
        if (!money.isEmpty()) {
            reading.warnings.add(
                    "Left out " + Reading.listed(money)
                            + ". A budget is one of the \"constraints\", with the costs as its terms, and weights are \"weights\".");
        }
    }

    /** Reads some of the keys, and leaves the others for later or for the note. */
    private void pass(Map<String, JsonCursor.Step<JsonCursor>> readers) {
        JsonCursor.readMembers(source, readers);
        keys.removeAll(readers.keySet());
    }

    private void readPlayers(JsonCursor json) throws IOException {
        readNames(json, players, reading::player);
    }

    private static void readNames(JsonCursor json, List<String> names, ToIntFunction<String> add) throws IOException {
        if (json.array(k -> addName(json.name(), names, add)) == 0) {
            throw new InputException("the list is empty. Add at least one name.");
        }
    }

    private static void addName(String name, List<String> names, ToIntFunction<String> add) {
        if (add.applyAsInt(name) < names.size()) {
            throw new InputException("the name " + Names.quoted(name) + " is used twice. Rename one of the two.");
        }
        names.add(name);
    }

    private void readIssueNames(JsonCursor json) throws IOException {
        List<String> listed = new ArrayList<>();
        JsonCursor.Step<Integer> listName = a -> listed.add(readNamed(json, "utilities", key -> json.skip()));
        String name = readNamed(json, "alternatives", key -> json.array(listName));
        int issue = issues.size();
        addName(name, issues, reading::issue);
        List<String> added = new ArrayList<>();
        listed.forEach(alternative -> addName(alternative, added, fresh -> reading.alternative(issue, fresh)));
        if (listed.isEmpty()) {
            throw new InputException("the issue " + Names.quoted(name) + " has no alternatives. Add at least one.");
        }
    }

    /** An object with a name and one more key, which is handed on. */
    private String readNamed(JsonCursor json, String content, JsonCursor.Step<String> reader) throws IOException {
        Map<String, String> found = new HashMap<>();
        json.object(key -> {
            found.put(key, key.equals("name") ? json.name() : "");
            if (key.equals(content)) {
                reader.read(key);
            } else if (!key.equals("name")) {
                unknown.add(key);
                json.skip();
            }
        });
        String name = found.get("name");
        if (name == null || !found.containsKey(content)) {
            throw new InputException("this object needs \"name\" and \"" + content + "\". Add what is missing.");
        }
        return name;
    }

    private void readUtilities(JsonCursor json, int issue) throws IOException {
        readNamed(json, "alternatives", key -> json.array(a -> readAlternative(json, issue, a)));
    }

    private void readAlternative(JsonCursor json, int issue, int alternative) throws IOException {
        JsonCursor.Step<Integer> utility = i -> reading.set(i, issue, alternative, json.utility());
        readNamed(json, "utilities", key -> readList(json, players.size(), "utilities", "player", utility));
    }

    private void readValues(JsonCursor json, int player) throws IOException {
        readList(json, goods.size(), "values", "good", g -> reading.set(player, g, player, json.utility()));
    }

    static void readList(JsonCursor json, int size, String things, String owner, JsonCursor.Step<Integer> element)
            throws IOException {
        int count = json.array(k -> {
            if (k < size) {
                element.read(k);
            } else {
                json.skip();
            }
        });
        if (count != size) {
            throw new InputException("the number of " + things + " is " + count + ", for " + Names.counted(size, owner)
                    + ". Give one for each " + owner + ".");
        }
    }

    private void readValuations(JsonCursor json) throws IOException {
        json.object(name -> {
            int player = reading.player(name);
            json.object(good -> reading.set(player, reading.issue(good), player, json.utility()));
        });
    }
}
