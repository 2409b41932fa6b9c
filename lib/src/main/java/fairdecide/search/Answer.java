package fairdecide.search;

import org.jspecify.annotations.Nullable;

/** Whether a choice of some kind exists: here is one, there is provably none, or the search ended undecided. */
final class Answer {
    static final Answer NONE = new Answer(null, true);
    static final Answer UNKNOWN = new Answer(null, false);

    final int @Nullable [] choice;
    final boolean decided;

    private Answer(int @Nullable [] choice, boolean decided) {
        this.choice = choice;
        this.decided = decided;
    }

    static Answer of(int[] choice) {
        return new Answer(choice, true);
    }
}
