package fairdecide.model;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The SHA-256 of a file as it was read, by which others can check that they have the same input. */
public final class Checksum {
    /** Starting a digest would slow every small decision, and only pages need one. So a small file's bytes are kept. */
    private static final int MOST_KEPT_BYTES = 4 << 20;

    private final String file;
    private final Supplier<String> sha256;

    /** The bytes must not change afterwards. For readers; not promised to users. */
    public Checksum(String file, byte[] bytes) {
        this.file = file;
        sha256 = bytes.length > MOST_KEPT_BYTES ? digest(bytes)::toString : () -> digest(bytes);
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256.", impossible);
        }
    }

    /** The file's name, without its folders. */
    public String file() {
        return file;
    }

    /** In hexadecimal, as {@code sha256sum} prints it. */
    public String sha256() {
        return sha256.get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Checksum that && file.equals(that.file) && sha256().equals(that.sha256());
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }

    @Override
    public String toString() {
        return sha256() + "  " + file;
    }
}
