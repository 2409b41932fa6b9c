package fairdecide.io;

import fairdecide.mechanisms.Margin;
import fairdecide.mechanisms.Reason;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.Why;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers to "why?" as the objects that {@code why --json} prints. Give them to {@link Json#text}. */
public final class WhyJson {
    private WhyJson() {}

    /** The budget is for the audit of the other outcome. */
    public static Map<String, Object> of(Why why, Budget budget) {
        Map<String, Object> object =
                Json.object("mechanism", why.result().mechanism().name());
        object.putAll(answer(why));
        object.put("outcome", why.result().outcome().decisions());
        why.instead().ifPresent(other -> object.put("instead", ResultJson.of(other, other.audit(budget))));
        return object;
    }

    /** To keep the list short, each answer has only the decisions that would change, and not a whole outcome. */
    public static Map<String, Object> of(Why.Calls calls) {
        Result result = calls.result();
        return Json.object(
                "mechanism", result.mechanism().name(),
                "status", result.status(),
                "outcome", result.outcome().decisions(),
                "calls", calls.answers().stream().map(WhyJson::answer).toList());
    }

    private static Map<String, Object> answer(Why why) {
        Instance instance = why.result().instance();
        List<String> alternatives = instance.alternatives(why.issue());
        Map<String, Object> object = Json.object(
                "issue", instance.issues().get(why.issue()),
                "alternative", alternatives.get(why.alternative()),
                "chosen", why.chosen(),
                "status", why.status());
        if (why.reason() instanceof Reason.OtherWay other) {
            Outcome instead = other.instead().outcome();
            if (why.chosen()) {
                object.put("runnerUp", alternatives.get(instead.choice(why.issue())));
            }
            other.margin().ifPresent(margin -> object.putAll(margin(margin, why)));
            Map<String, String> changes = new LinkedHashMap<>(instead.decisions());
            changes.entrySet().removeAll(why.result().outcome().decisions().entrySet());
            object.put("changes", changes);
        } else if (why.reason() instanceof Reason.Impossible impossible) {
            object.put("conflict", impossible.conflict());
        } else if (why.reason() instanceof Reason.Turn turn) {
            object.put(
                    "turn",
                    Json.object(
                            "number",
                            turn.number(),
                            "player",
                            instance.players().get(turn.player()),
                            "picked",
                            alternatives.get(turn.picked())));
        } else if (why.reason() instanceof Reason.WeightedBids bids) {
            object.put("weights", bids.weights());
        } else if (why.reason() instanceof Reason.Ledger ledger) {
            object.put("ledger", ledger(ledger, instance));
        }
        return object;
    }

    /** Two outcomes that are equally good are a tie of the rule only if no third one beats both. */
    private static Map<String, Object> margin(Margin margin, Why why) {
        boolean unknown =
                margin.isTie() ? !why.result().isOptimal() : !why.status().equals("optimal");
        return Json.object(
                "tie", unknown ? Json.NULL : margin.isTie(),
                "margin", margin.fraction().isPresent() ? margin.fraction().getAsDouble() : Json.NULL);
    }

    private static Map<String, Object> ledger(Reason.Ledger ledger, Instance instance) {
        List<Map<String, Object>> spentOn = ledger.spentOn().stream()
                .map(payment ->
                        Json.object("issue", instance.issues().get(payment.issue()), "amount", payment.amount()))
                .toList();
        return Json.object(
                "cost", ledger.cost(),
                "supporters", ledger.supporters(),
                "purse", ledger.purse(),
                "hadAtStart", ledger.hadAtStart(),
                "spentOn", spentOn,
                "left", ledger.left());
    }
}
