package fairdecide.io.layout;

import fairdecide.io.Limits;
import fairdecide.io.grid.CsvGrid;
import fairdecide.io.grid.Grid;
import fairdecide.io.grid.Row;
import fairdecide.io.grid.Source;
import fairdecide.io.grid.Workbooks;
import fairdecide.model.Checksum;
import fairdecide.model.Constraint;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import fairdecide.model.Origin;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** One instance being read: its builder under the {@link Limits}, and the notes for the user. */
public final class Reading {
    private static final int MOST_NAMED = 6;

    public final ReadSettings options;
    public final List<String> notes = new ArrayList<>();
    /** Other ways in which the file could be meant. Every result repeats them. */
    public final List<String> warnings = new ArrayList<>();
    /** Choices of reading that every result states, a sentence each. */
    public final List<String> remarks = new ArrayList<>();

    public final Plan plan = new Plan();
    /** By the player's position. */
    public final Map<Integer, BigFraction> weights = new HashMap<>();

    public final List<Constraint> constraints = new ArrayList<>();
    /** What an election really chose on each issue. */
    public final Map<String, String> published = new HashMap<>();
    /** The issue that has each id. */
    public final Map<String, String> ids = new HashMap<>();
    /** The files that were read, the main one first. */
    public final List<Checksum> files = new ArrayList<>();

    /** What the input calls the decision, if it does. */
    public String title = "";

    public String currency = "";

    /** Takes a player's weight from her row, if the table has a column for it. */
    public BiConsumer<Integer, Row> weigh = (player, row) -> {};

    /** For a good, who gets it should nobody value it. */
    public final Map<Integer, String> takers = new HashMap<>();
    /** The issues whose numbers are places, until they are turned into utilities. */
    public final BitSet ranked = new BitSet();
    /** The players by the names in a table, where case and spacing make no difference. */
    public final NameIndex players = new NameIndex(this::player);
    /** The issues or goods likewise. */
    public final NameIndex issues = new NameIndex(this::issue);

    private final List<NameIndex> alternatives = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> wordings = new HashSet<>();
    private final Map<Integer, String> groups = new HashMap<>();
    private final Map<String, String> groupNames = new HashMap<>();
    private InstanceBuilder builder = Instance.builder();
    private int utilities;

    public Reading(ReadSettings options) {
        this.options = options;
    }

    /** Call before anything is added. */
    public void expectGoods() {
        builder = Instance.goodsBuilder();
    }

    public int player(String name) {
        int player = builder.addPlayer(name);
        Limits.check(player + 1L, Limits.PLAYERS, "players");
        return player;
    }

    public int issue(String name) {
        int issue = builder.addIssue(name);
        Limits.check(issue + 1L, Limits.ISSUES, "issues");
        return issue;
    }

    /** A new issue under its wording, or else its id. The id also keeps equal wordings apart. */
    public int wordedIssue(String id, String wording) {
        return issue(distinctWording(id, wording, "#"));
    }

    /** The name for such an issue. Where its id must be added, the mark stands before it. */
    public String distinctWording(String id, String wording, String mark) {
        String name = wording.isEmpty() ? id : wording;
        while (!wordings.add(Names.fold(name))) {
            name += " (" + mark + id + ")";
        }
        return name;
    }

    /** The alternatives of an issue by the names in a table. */
    public NameIndex alternatives(int issue) {
        while (alternatives.size() <= issue) {
            int next = alternatives.size();
            alternatives.add(new NameIndex(name -> alternative(next, name)));
        }
        return alternatives.get(issue);
    }

    public int alternative(int issue, String name) {
        return builder.addAlternative(issue, name);
    }

    public void set(int player, int issue, int alternative, BigFraction utility) {
        if (utility.signum() != 0) {
            Limits.check(++utilities, Limits.UTILITIES, "non-zero utilities");
            builder.set(player, issue, alternative, utility);
        }
    }

    /** Sets a utility of 1. */
    public void vote(int player, int issue, int alternative) {
        Limits.check(++utilities, Limits.UTILITIES, "non-zero utilities");
        builder.set(player, issue, alternative, 1);
    }

    public Constraint.Term term(int issue, int alternative, BigFraction amount) {
        return builder.term(issue, alternative, amount);
    }

    /** Sets a utility again, perhaps to 0. */
    public void replace(int player, int issue, int alternative, BigFraction utility) {
        builder.set(player, issue, alternative, utility);
    }

    /** Notes some things by name, as in: Left out 2 columns: "a", "b". The text has %s for the counted noun. */
    public void note(String text, String noun, Collection<String> names) {
        if (!names.isEmpty()) {
            notes.add(text.replace("%s", Names.counted(names.size(), noun)) + ": " + listed(names)
                    + (names.size() > MOST_NAMED ? "" : "."));
        }
    }

    public static String listed(Collection<String> names) {
        return listed(names, MOST_NAMED);
    }

    /** The first few names in quotes. */
    static String listed(Collection<String> names, int most) {
        return names.stream().limit(most).map(Names::quoted).collect(Collectors.joining(", "))
                + (names.size() > most ? ", ..." : "");
    }

    /** Says that the reader heeds some of the {@link ReadSettings#particular} options. */
    public void use(String... names) {
        used.addAll(List.of(names));
    }

    public boolean uses(String name) {
        return used.contains(name);
    }

    /** Puts a player in the group that a cell names. Case and spacing make no difference. */
    public void group(int player, String cell) {
        String name = cell.isEmpty() ? "(no group)" : cell;
        groups.putIfAbsent(player, groupNames.computeIfAbsent(Names.fold(name), fresh -> name));
    }

    /** What results say of the reading, after an opening sentence. */
    public Origin origin(String opening, Instance built) {
        Map<String, String> groupOf = new HashMap<>();
        groups.forEach((player, group) -> groupOf.put(built.players().get(player), group));
        Map<String, String> takerOf = new HashMap<>();
        takers.forEach((good, player) -> {
            if (built.matrix().firstOption(good) == built.matrix().firstOption(good + 1)) {
                takerOf.put(built.issues().get(good), player);
            }
        });
        plan.note(this);
        String summary =
                opening + remarks.stream().map(remark -> " " + remark).collect(Collectors.joining()) + plan.summary();
        notes.addAll(remarks);
        return new Origin(
                summary,
                List.copyOf(warnings),
                Map.copyOf(groupOf),
                Map.copyOf(takerOf),
                Map.copyOf(published),
                Map.copyOf(ids),
                title,
                currency,
                List.copyOf(files));
    }

    public Instance build(String file) {
        try {
            Instance built = builder.build();
            Map<String, BigFraction> named = new HashMap<>();
            weights.forEach((player, weight) -> named.put(built.players().get(player), weight));
            return built.withWeights(named).withConstraints(constraints);
        } catch (InputException incomplete) {
            throw new InputException(file + ": " + incomplete.getMessage(), incomplete);
        }
    }

    /** The cells of a text file, or of the sheet that the options choose. */
    public Grid grid(Source source) {
        if (source.isText()) {
            return new CsvGrid(source);
        }
        return Workbooks.read(source, options.sheet, (sheet, others) -> {
            note("Read the sheet " + Names.quoted(sheet) + "; --sheet chooses among %s besides it", "sheet", others);
        });
    }
}
