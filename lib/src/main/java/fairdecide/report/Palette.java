package fairdecide.report;

import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import java.util.List;

/** One colour per mechanism in every plot. The first seven are Okabe and Ito's, which stay apart under colour blindness. */
final class Palette {
    private static final List<String> COLOURS =
            List.of("#0072B2", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#D55E00", "#C9BB1E", "#332288", "#999999");
    private static final List<String> FURTHER = List.of("#882255", "#444444", "#44AA99", "#AA7744");

    private Palette() {}

    /** Mechanisms of the user's own take further colours, in their order among those plotted. */
    static String of(Mechanism mechanism, List<Mechanism> plotted) {
        int known = Mechanisms.names().indexOf(mechanism.name());
        if (known >= 0) {
            return COLOURS.get(known % COLOURS.size());
        }
        List<String> own = plotted.stream()
                .map(Mechanism::name)
                .filter(name -> !Mechanisms.names().contains(name))
                .toList();
        return FURTHER.get(Math.floorMod(own.indexOf(mechanism.name()), FURTHER.size()));
    }
}
