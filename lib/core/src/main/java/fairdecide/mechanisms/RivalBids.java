package fairdecide.mechanisms;

import java.util.Arrays;

/** One bid for each rival of an owner, in no order. Side by side in arrays, since each transfer reads most of them. */
final class RivalBids {
    int size;
    int[] rival = new int[0];
    int[] bid = new int[0];
    /** The logarithm of the owner's value over the rival's. */
    double[] logRatio = new double[0];

    /** Makes a place for a rival, whose bid is still to be set. */
    int add(int player) {
        if (size == rival.length) {
            int capacity = size + size / 2 + 4;
            rival = Arrays.copyOf(rival, capacity);
            bid = Arrays.copyOf(bid, capacity);
            logRatio = Arrays.copyOf(logRatio, capacity);
        }
        rival[size] = player;
        bid[size] = Holdings.NONE;
        return size++;
    }

    /** The last takes its place. */
    void remove(int place) {
        size--;
        rival[place] = rival[size];
        bid[place] = bid[size];
        logRatio[place] = logRatio[size];
    }
}
