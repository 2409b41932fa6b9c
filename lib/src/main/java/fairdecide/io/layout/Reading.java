package fairdecide.io.layout;

import fairdecide.io.Limits;
import fairdecide.io.grid.CsvGrid;
import fairdecide.io.grid.Grid;
import fairdecide.io.grid.Source;
import fairdecide.io.grid.Workbooks;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** One instance being read: its builder under the {@link Limits}, and the notes for the user. */
public final class Reading {
    private static final int MOST_NAMED = 6;

    public final ReadSettings options;
    public final List<String> notes = new ArrayList<>();
    /** The players by the names in a table, where case and spacing make no difference. */
    public final NameIndex players = new NameIndex(this::player);
    /** The issues or goods likewise. */
    public final NameIndex issues = new NameIndex(this::issue);

    private final List<NameIndex> alternatives = new ArrayList<>();
    private final Set<String> wordings = new HashSet<>();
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
        String name = wording.isEmpty() ? id : wording;
        while (!wordings.add(Names.fold(name))) {
            name += " (#" + id + ")";
        }
        return issue(name);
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

    /** Notes some things by name, as in: Left out 2 columns: "a", "b". The text has %s for the counted noun. */
    public void note(String text, String noun, Collection<String> names) {
        if (!names.isEmpty()) {
            String listed = names.stream().limit(MOST_NAMED).map(Names::quoted).collect(Collectors.joining(", "));
            notes.add(text.replace("%s", Names.counted(names.size(), noun)) + ": " + listed
                    + (names.size() > MOST_NAMED ? ", ..." : "."));
        }
    }

    public Instance build(String file) {
        try {
            return builder.build();
        } catch (InputException incomplete) {
            throw new InputException(file + ": " + incomplete.getMessage(), incomplete);
        }
    }

    /** The cells of a text file, or of the sheet that the options choose. */
    public Grid grid(Source source) {
        if (!source.isZip()) {
            return new CsvGrid(source);
        }
        return Workbooks.read(source, options.sheet, (sheet, others) -> {
            note("Read the sheet " + Names.quoted(sheet) + "; --sheet chooses among %s besides it", "sheet", others);
        });
    }
}
