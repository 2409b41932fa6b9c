package fairdecide.cli;

import fairdecide.experiment.WhatIf;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import picocli.CommandLine.Option;

/** The options of a what-if. Names may hold commas and equals signs, so each way to split an argument is tried. */
public final class EditOptions {
    @Option(
            names = "--set",
            paramLabel = "PLAYER,ISSUE,ALTERNATIVE=VALUE",
            description = "Change a utility; for goods, PLAYER,GOOD=VALUE. Each edit is repeatable.")
    List<String> sets = new ArrayList<>();

    @Option(names = "--drop-player", paramLabel = "PLAYER", description = "Leave a player out.")
    List<String> droppedPlayers = new ArrayList<>();

    @Option(names = "--drop-issue", paramLabel = "ISSUE", description = "Leave an issue or good out.")
    List<String> droppedIssues = new ArrayList<>();

    @Option(names = "--pin", paramLabel = "ISSUE=ALTERNATIVE", description = "Settle an issue beforehand.")
    List<String> pins = new ArrayList<>();

    @Option(names = "--forbid", paramLabel = "ISSUE=ALTERNATIVE", description = "Rule an alternative out.")
    List<String> bans = new ArrayList<>();

    WhatIf on(Instance instance) {
        if (Stream.of(sets, droppedPlayers, droppedIssues, pins, bans).allMatch(List::isEmpty)) {
            throw new InputException(
                    "There is no edit to try. Give --set, --drop-player, --drop-issue, --pin or --forbid.");
        }
        WhatIf whatIf = WhatIf.on(instance);
        for (String set : sets) {
            whatIf = set(whatIf, set, instance.isGoods());
        }
        for (String player : droppedPlayers) {
            whatIf = whatIf.dropPlayer(player);
        }
        for (String issue : droppedIssues) {
            whatIf = whatIf.dropIssue(issue);
        }
        for (String pin : pins) {
            whatIf = split(pin, '=', "--pin ISSUE=ALTERNATIVE", whatIf::pin);
        }
        for (String ban : bans) {
            whatIf = split(ban, '=', "--forbid ISSUE=ALTERNATIVE", whatIf::forbid);
        }
        return whatIf;
    }

    private static WhatIf set(WhatIf whatIf, String argument, boolean goods) {
        String usage = goods ? "--set PLAYER,GOOD=VALUE" : "--set PLAYER,ISSUE,ALTERNATIVE=VALUE";
        int equals = argument.lastIndexOf('=');
        if (equals < 0) {
            throw new InputException(Names.quoted(argument) + " has no value. Write " + usage + ".");
        }
        BigFraction value = Fractions.parse(argument.substring(equals + 1));
        return split(argument.substring(0, equals), ',', usage, (player, rest) -> {
            Supplier<WhatIf> inFull = () ->
                    split(rest, ',', usage, (issue, alternative) -> whatIf.set(player, issue, alternative, value));
            Supplier<WhatIf> ofGood = () -> whatIf.set(player, rest, player, value);
            return firstThatWorks(
                    !goods ? List.of(inFull) : rest.contains(",") ? List.of(inFull, ofGood) : List.of(ofGood));
        });
    }

    private static WhatIf split(String text, char separator, String usage, BiFunction<String, String, WhatIf> edit) {
        List<Supplier<WhatIf>> readings = IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == separator)
                .<Supplier<WhatIf>>mapToObj(at -> () -> edit.apply(text.substring(0, at), text.substring(at + 1)))
                .toList();
        if (readings.isEmpty()) {
            throw new InputException(Names.quoted(text) + " lacks a part. Write " + usage + ".");
        }
        return firstThatWorks(readings);
    }

    /** If none works, the error is that of the first. */
    private static WhatIf firstThatWorks(List<Supplier<WhatIf>> readings) {
        List<InputException> refusals = new ArrayList<>();
        for (Supplier<WhatIf> reading : readings) {
            try {
                return reading.get();
            } catch (InputException refusal) {
                refusals.add(refusal);
            }
        }
        throw refusals.get(0);
    }
}
