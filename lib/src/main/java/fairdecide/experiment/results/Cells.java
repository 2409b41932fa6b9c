package fairdecide.experiment.results;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Verdict;
import fairdecide.model.Ratio;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Verdicts and numbers as the cells of {@code results.csv}, and back. */
public final class Cells {
    /** Rounding down keeps a ratio on its side of 1, and 15 digits keep it there as a double. */
    private static final MathContext DIGITS = new MathContext(15, RoundingMode.FLOOR);

    private Cells() {}

    /** Of an axiom with ratios, a verdict without any still says whether it holds. */
    public static String of(Axiom axiom, Verdict verdict) {
        return axiom.hasRatio()
                        && (verdict.ratio().isPresent() || !verdict.standings().isEmpty())
                ? verdict.ratio().map(Cells::of).orElse("unknown")
                : verdict.status().toString();
    }

    public static String of(Ratio ratio) {
        if (ratio.isInfinite()) {
            return "inf";
        }
        return ratio.decimal().round(DIGITS).stripTrailingZeros().toPlainString();
    }

    /** A measure's value, as a double. */
    public static String of(Number number) {
        double value = number.doubleValue();
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
    }

    /** NaN if the cell is blank or a verdict. */
    public static double number(String cell) {
        return switch (cell) {
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            case "", "unknown", "holds", "fails" -> Double.NaN;
            default -> Double.parseDouble(cell);
        };
    }
}
