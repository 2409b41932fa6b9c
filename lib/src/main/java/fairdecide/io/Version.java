package fairdecide.io;

/** The version of this library. A test keeps it equal to the one in the Maven build. Not promised to users. */
public final class Version {
    public static final String NUMBER = "0.1.0";

    /** As {@code --version} and the end of a page give it. */
    public static final String NAMED = "fairdecide " + NUMBER;

    private Version() {}
}
