import fairdecide.Fair;

public final class Consumer {
    private Consumer() {}

    public static void main(String... args) {
        System.out.println(Fair.mnw().decide(Fair.load(args[0])));
    }
}
