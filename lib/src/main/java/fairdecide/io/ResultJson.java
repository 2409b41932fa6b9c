package fairdecide.io;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.axioms.Witness;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.RuleCheck;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.mechanisms.majority.NashCaution;
import fairdecide.mechanisms.majority.Satisfaction;
import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import fairdecide.model.Origin;
import fairdecide.model.Outcome;
import fairdecide.model.Shares;
import fairdecide.model.rules.LinearSum;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.Ties;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Results as the objects that {@code --json} prints. Give them to {@link Json#text}. */
public final class ResultJson {
    private ResultJson() {}

    /** The keys {@code outcome}, {@code players} and {@code axioms}, and {@code constraints} and {@code groups} if there are any. */
    public static Map<String, Object> of(Audit audit) {
        Instance instance = audit.outcome().instance();
        Map<String, Object> axioms = Json.object();
        audit.verdicts().forEach(verdict -> axioms.put(verdict.axiom().name(), verdict(verdict, instance)));
        List<Object> players = eachPlayer(instance, i -> player(audit, i));
        Map<String, Object> object =
                Json.object("outcome", audit.outcome().decisions(), "players", players, "axioms", axioms);
        if (instance.isConstrained()) {
            object.put(
                    "constraints",
                    instance.sums().stream()
                            .map(sum -> constraint(sum, audit.outcome()))
                            .toList());
        }
        if (!instance.origin().groups().isEmpty()) {
            object.put(
                    "groups",
                    Satisfaction.ignoringConstraints(instance)
                            .ofGroups(audit.outcome(), new Majority(audit.outcome()).rule)
                            .stream()
                            .map(ResultJson::group)
                            .toList());
        }
        return object;
    }

    /** Refuses the audit of another outcome, which would be printed under this result's status. */
    public static Map<String, Object> of(Result result, Audit audit) {
        if (!result.outcome().decisions().equals(audit.outcome().decisions())) {
            throw new IllegalArgumentException("The audit is of another outcome than the result's.");
        }
        Map<String, Object> object = Json.object("mechanism", result.mechanism().name());
        object.put("status", result.status());
        object.put("gap", result.gap());
        object.put("solveSeconds", result.seconds());
        if (!result.isOptimal()) {
            object.put("proved", result.proved());
        }
        if (!result.notes().isEmpty()) {
            object.put("notes", result.notes());
        }
        NashCaution.of(result, audit).ifPresent(warning -> object.put("warnings", List.of(warning)));
        object.putAll(of(audit));
        result.weighting().ifPresent(weighting -> {
            object.put("weights", weighting.fellBack() ? Json.NULL : weighting.weights());
            if (!weighting.trace().isEmpty()) {
                object.put("trace", weighting.trace());
            }
        });
        return object;
    }

    /** The keys {@code ties} and {@code moreTies}, which is null if time ran out. */
    public static Map<String, Object> of(Ties ties) {
        Object more = ties.more() == Ties.More.UNKNOWN ? Json.NULL : (Object) (ties.more() == Ties.More.YES);
        return Json.object(
                "ties", ties.outcomes().stream().map(Outcome::decisions).toList(), "moreTies", more);
    }

    /** The keys {@code mechanism} and {@code followsRule}, which is null if time ran out. */
    public static Map<String, Object> of(RuleCheck check) {
        Object follows = check.status() == Verdict.Status.UNKNOWN ? Json.NULL : (Object) check.follows();
        return Json.object("mechanism", check.own().mechanism().name(), "followsRule", follows);
    }

    public static Map<String, Object> of(Lottery lottery) {
        Instance instance = lottery.instance();
        Map<String, Object> chances = Json.object();
        for (int t = 0; t < instance.issueCount(); t++) {
            chances.put(instance.issues().get(t), lottery.probabilities(t));
        }
        Map<String, Object> object = Json.object("gap", lottery.gap(), "lottery", chances);
        object.put("players", eachPlayer(instance, i -> player(lottery, i)));
        object.put("propInExpectation", lottery.isProportional());
        return object;
    }

    private static Map<String, Object> constraint(LinearSum terms, Outcome outcome) {
        Constraint constraint = terms.constraint;
        BigFraction sum = terms.under(outcome);
        Map<String, Object> object = Json.object("name", constraint.name(), "sum", sum);
        constraint.atLeast().ifPresent(least -> object.put("atLeast", least));
        constraint.atMost().ifPresent(most -> object.put("atMost", most));
        object.put("met", constraint.allows(sum));
        object.put("binds", terms.binds(outcome));
        return object;
    }

    /** What a command prints in place of a result. */
    public static Map<String, Object> of(NoOutcomeException none) {
        return Json.object(
                "status", none.status(), "conflict", none.conflict(), "reason", String.valueOf(none.getMessage()));
    }

    private static Map<String, Object> named(Instance instance, int player) {
        Map<String, Object> object = Json.object("name", instance.players().get(player));
        if (!instance.weights().areOnes()) {
            object.put("weight", instance.weight(player));
        }
        return object;
    }

    private static Map<String, Object> group(Satisfaction.Group group) {
        boolean silent = Double.isNaN(group.satisfaction());
        return Json.object(
                "name",
                group.name(),
                "players",
                group.players(),
                "satisfaction",
                silent ? Json.NULL : group.satisfaction(),
                "underMajority",
                silent ? Json.NULL : group.underMajority());
    }

    private static List<Object> eachPlayer(Instance instance, IntFunction<Object> value) {
        return IntStream.range(0, instance.playerCount()).mapToObj(value).toList();
    }

    private static Map<String, Object> player(Lottery lottery, int i) {
        Map<String, Object> object = named(lottery.instance(), i);
        object.putAll(Json.object(
                "expectedUtility",
                lottery.expectedUtility(i),
                "prop",
                lottery.instance().shares().prop(i)));
        return object;
    }

    private static Map<String, Object> player(Audit audit, int i) {
        Instance instance = audit.outcome().instance();
        Shares shares = instance.shares();
        Map<String, Object> object = named(instance, i);
        object.put("utility", audit.outcome().utility(i));
        object.put("prop", shares.prop(i));
        object.put("rrs", shares.rrs(i));
        object.put("pps", shares.pps(i));
        if (!Axioms.MMS.appliesTo(instance)) {
            return object;
        }
        Standing mms = audit.verdict(Axioms.MMS).standings().get(i);
        object.put("mms", mms.isExact() ? mms.owedAtLeast() : Json.NULL);
        if (!mms.isExact()) {
            object.put("mmsBounds", List.of(mms.owedAtLeast(), mms.owedAtMost()));
        }
        return object;
    }

    private static Map<String, Object> verdict(Verdict verdict, Instance instance) {
        Map<String, Object> object = Json.object("verdict", verdict.status());
        if (verdict.axiom().hasRatio()) {
            object.put("ratio", verdict.ratio().isPresent() ? verdict.ratio().get() : Json.NULL);
        }
        verdict.witness().ifPresent(witness -> object.put("witness", witness(witness, instance.players())));
        return object;
    }

    private static Map<String, Object> witness(Witness witness, List<String> players) {
        if (witness instanceof Witness.Shortfall shortfall) {
            return Json.object("player", players.get(shortfall.player()), "shortfall", shortfall.amount());
        }
        if (witness instanceof Witness.Envy envy) {
            return Json.object(
                    "player", players.get(envy.player()), "envies", players.get(envy.envied()), "by", envy.amount());
        }
        if (witness instanceof Witness.Rival rival) {
            return Json.object("outcome", rival.outcome().decisions());
        }
        return witness instanceof Witness.Dominated dominated
                ? Json.object("outcome", dominated.better().decisions())
                : Json.object("note", witness);
    }

    /** The value of the key {@code reading}. */
    public static Map<String, Object> of(Origin origin) {
        return Json.object("summary", origin.summary(), "warnings", origin.warnings());
    }

    public static Map<String, Object> of(Inspection inspection) {
        Map<String, Object> object = Json.object("status", inspection.loaded().isPresent() ? "read" : "refused");
        inspection.refusal().ifPresent(refusal -> object.put("refusal", refusal));
        inspection.loaded().ifPresent(loaded -> {
            Instance instance = loaded.instance();
            object.putAll(Json.object(
                    "format", loaded.format().toString(), "players", instance.players(), "issues", instance.issues()));
            object.putAll(Json.object(
                    "groups", instance.groups(), "notes", loaded.notes(), "reading", of(instance.origin())));
            object.putAll(InstanceWriter.withRules(instance, Json.object()));
        });
        object.put(
                "columns",
                inspection.columns().stream()
                        .map(column -> Json.object(
                                "number",
                                column.number(),
                                "heading",
                                column.heading(),
                                "role",
                                column.role(),
                                "why",
                                column.why()))
                        .toList());
        object.put(
                "rowsLeftOut",
                inspection.rows().stream()
                        .map(row -> Json.object("number", row.number(), "text", row.text(), "why", row.why()))
                        .toList());
        return object;
    }
}
