package fairdecide.io;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** One instance being read: its builder under the {@link Limits}, and the notes for the user. */
final class Reading {
    private static final int MOST_NAMED = 6;

    final ReadOptions options;
    final List<String> notes = new ArrayList<>();
    private InstanceBuilder builder = Instance.builder();
    private int utilities;

    Reading(ReadOptions options) {
        this.options = options;
    }

    /** Call before anything is added. */
    void expectGoods() {
        builder = Instance.goodsBuilder();
    }

    int player(String name) {
        int player = builder.addPlayer(name);
        Limits.check(player + 1L, Limits.PLAYERS, "players");
        return player;
    }

    int issue(String name) {
        int issue = builder.addIssue(name);
        Limits.check(issue + 1L, Limits.ISSUES, "issues");
        return issue;
    }

    int alternative(int issue, String name) {
        return builder.addAlternative(issue, name);
    }

    void set(int player, int issue, int alternative, BigFraction utility) {
        if (utility.signum() != 0) {
            Limits.check(++utilities, Limits.UTILITIES, "non-zero utilities");
            builder.set(player, issue, alternative, utility);
        }
    }

    /** Notes some things by name, as in: Left out 2 columns: "a", "b". The text has %s for the counted noun. */
    void note(String text, String noun, Collection<String> names) {
        if (!names.isEmpty()) {
            String listed = names.stream().limit(MOST_NAMED).map(Names::quoted).collect(Collectors.joining(", "));
            notes.add(text.replace("%s", Names.counted(names.size(), noun)) + ": " + listed
                    + (names.size() > MOST_NAMED ? ", ..." : "."));
        }
    }

    Instance build(String file) {
        try {
            return builder.build();
        } catch (InputException incomplete) {
            throw new InputException(file + ": " + incomplete.getMessage(), incomplete);
        }
    }
}
