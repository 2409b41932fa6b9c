package fairdecide.search.partition;

/**
 * Answers which totals the items from a given position on can add up to, by the usual dynamic program for subset sum on
 * bit sets. If the table would be too large, it uses only the sum of those items, and so answers "maybe" more often.
 */
final class SubsetSums {
    private static final long MAX_WORDS = 1 << 20;

    private final long[] sumFrom;
    /**
     * For each position, a bit for each total that can be made, up to the highest of interest. It is empty if there is
     * no table.
     */
    private final long[][] makes;

    final long work;

    SubsetSums(long[] items, long highest) {
        sumFrom = new long[items.length + 1];
        for (int k = items.length - 1; k >= 0; k--) {
            sumFrom[k] = sumFrom[k + 1] + items[k];
        }
        long words = highest / Long.SIZE + 1;
        boolean pays = words * items.length <= Math.min(MAX_WORDS, Math.scalb(1.0, items.length));
        makes = pays ? new long[items.length + 1][(int) words] : new long[0][];
        work = items.length * (pays ? 1 + words : 1);
        if (pays) {
            makes[items.length][0] = 1;
            for (int k = items.length - 1; k >= 0; k--) {
                addItem(makes[k + 1], items[k], makes[k]);
            }
        }
    }

    private static void addItem(long[] without, long item, long[] with) {
        System.arraycopy(without, 0, with, 0, with.length);
        int skipped = (int) Math.min(item / Long.SIZE, with.length);
        int shift = (int) (item % Long.SIZE);
        long carried = 0;
        for (int word = skipped; word < with.length; word++) {
            with[word] |= without[word - skipped] << shift | carried;
            carried = shift == 0 ? 0 : without[word - skipped] >>> (Long.SIZE - shift);
        }
    }

    /**
     * Returns false only if the items from a position on make no total from {@code low} to {@code high}. The range must
     * not go beyond the highest total given to the constructor.
     */
    boolean mayMake(int from, long low, long high) {
        if (high < 0 || low > high || low > sumFrom[from]) {
            return false;
        }
        if (low <= 0 || makes.length == 0) {
            return true;
        }
        int word = (int) (low / Long.SIZE);
        long bits = makes[from][word] & (-1L << (low % Long.SIZE));
        while (bits == 0 && word < high / Long.SIZE) {
            bits = makes[from][++word];
        }
        return bits != 0 && (long) word * Long.SIZE + Long.numberOfTrailingZeros(bits) <= high;
    }
}
