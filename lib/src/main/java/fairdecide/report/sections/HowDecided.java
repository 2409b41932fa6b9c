package fairdecide.report.sections;

import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.RuleCheck;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Names;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.Optional;
import java.util.stream.Stream;

/** Says how a rule works, and how much is proved of its result. */
public final class HowDecided {
    private HowDecided() {}

    /** The warning for a result that is not proved, which both the terminal and the report give. */
    public static Optional<String> warning(Result result) {
        return result.isOptimal()
                ? Optional.empty()
                : Optional.of("The rule " + result.mechanism().name()
                        + " stopped before a proof, so this is the best outcome that it found in time: "
                        + result.proved() + ". A higher --time-limit may get further.");
    }

    /** How the rule works, in plain words. */
    public static String rule(Result result, Vocabulary words) {
        if (result.label().equals("published")) {
            return "This is what the election really decided.";
        }
        return Mechanisms.description(result.mechanism())
                .map(description -> "The rule is " + description.replace("points", words.units()) + "."
                        + (words.instance.isWeighted()
                                ? " Each " + words.person + " counts in proportion to their weight."
                                : ""))
                .orElse("The rule is one of your own, named "
                        + Names.quoted(result.mechanism().name()) + ".");
    }

    /** How much is proved, in a sentence. */
    public static String proof(Result result, Vocabulary words) {
        return switch (result.label()) {
            case "published" -> "";
            case "unproved" ->
                "Nothing is known about that rule, so only the checks in this report say anything about its outcome.";
            case "optimal" ->
                result.hasObjective()
                        ? "The calculation is exact, and proves that no "
                                + (result.hasPinsOrBans() ? "outcome that is still allowed" : "other outcome")
                                + words.within() + " scores higher under this rule."
                        : "";
            default -> "Time ran out before the rule was finished, so its guarantees are not claimed for this outcome.";
        };
    }

    /** Whether large numbers help, which people who used different scales will ask. */
    private static String anyScale(Result result, Vocabulary words) {
        return Mechanisms.has(result.mechanism(), Trait.IGNORES_SCALES)
                        && result.outcome().served() == words.instance.tops().caring()
                        && Players.differentScales(words).isPresent()
                ? "Writing larger numbers gives nobody an advantage under this rule. Multiplying all of a person's scores by 10 would not change which outcome scores highest."
                : "";
    }

    public static void addTo(Document report, Result result, Vocabulary words) {
        report.heading("How it was decided").paragraph(rule(result, words));
        Stream.concat(Stream.of(anyScale(result, words), proof(result, words)), result.notes().stream())
                .filter(text -> !text.isEmpty())
                .forEach(report::paragraph);
    }

    private static String tiesTried(Result own) {
        if (Mechanisms.has(own.mechanism(), Trait.KEEPS_LEDGERS)) {
            return "Breaking ties in favour of the checked outcome's projects does not give it either.";
        }
        return Mechanisms.has(own.mechanism(), Trait.TAKES_ORDER)
                ? "No way of breaking ties gives it with this order of turns."
                : "Other ways of breaking ties within the rule were not tried.";
    }

    /** Says whether a rule could have given an outcome that was chosen elsewhere. */
    public static void addTo(Document report, RuleCheck check, Setting setting) {
        report.heading("Could the rule " + check.own().mechanism().name() + " have given this outcome?");
        Shifts shifts = new Shifts(setting, check.outcome(), check.own().outcome());
        String differs =
                "differs from it on " + setting.words.issues(shifts.issues().size()) + ", by " + shifts.changes() + ".";
        if (!check.outcome().isFeasible()) {
            report.item("No.", Conditions.breaches(check.outcome()));
        } else if (check.follows()) {
            report.item(
                    "Yes.",
                    shifts.issues().isEmpty()
                            ? "Running the rule again gives exactly this outcome."
                            : "It ties with the rule's own outcome, which " + differs);
        } else if (check.status() == Verdict.Status.FAILS) {
            report.item(
                    "No.",
                    Words.sentences(
                            (check.own().isOptimal()
                                            ? "The rule's own outcome "
                                            : "The best outcome that the rule found in time ")
                                    + differs,
                            check.margin()
                                    .map(margin -> "The outcome that was checked "
                                            + Reasons.comparison(margin, setting.words) + ".")
                                    .orElseGet(() -> tiesTried(check.own()))));
        } else {
            report.item("Not known.", "Time ran out before that was settled. A higher --time-limit may get further.");
        }
        report.paragraph(rule(check.own(), setting.words));
    }
}
