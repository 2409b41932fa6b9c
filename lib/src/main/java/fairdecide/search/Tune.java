package fairdecide.search;

final class Tune {
    static double d(String k, double v) {
        String s = System.getProperty(k);
        return s == null ? v : Double.parseDouble(s);
    }

    static final boolean LOG = Boolean.getBoolean("log");
}
