package fairdecide.axioms;

/** Holds the words of a built-in axiom. */
abstract class NamedAxiom implements Axiom {
    private final String name;
    private final String title;
    private final String meaning;

    NamedAxiom(String name, String title, String meaning) {
        this.name = name;
        this.title = title;
        this.meaning = meaning;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String meaning() {
        return meaning;
    }

    @Override
    public final String toString() {
        return name;
    }
}
