package fairdecide.model;

import java.util.Random;

/** Seeded randomness that is the same on every JVM. */
public final class Seeds {
    private Seeds() {}

    /** {@link Random}'s algorithm is specified, but its first draws from nearby seeds are alike; so they are mixed. */
    public static Random random(long... parts) {
        long seed = 0;
        for (long part : parts) {
            seed = mix(seed + part + 0x9e3779b97f4a7c15L);
        }
        return new Random(seed);
    }

    /** The finaliser of SplitMix64. */
    public static long mix(long seed) {
        long z = (seed ^ (seed >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
