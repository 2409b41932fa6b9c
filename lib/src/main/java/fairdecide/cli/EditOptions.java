package fairdecide.cli;

import fairdecide.experiment.Noise;
import fairdecide.experiment.Sweep;
import fairdecide.experiment.WhatIf;
import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.report.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a what-if. Names may hold commas and equals signs, so each way to split an argument is tried. */
public final class EditOptions {
    private static final Pattern RANGE = Pattern.compile("(?s)(.*)=([^=:]+?)\\.\\.([^=:.][^=:]*)(?::([^=]+))?");

    @Option(
            names = "--set",
            paramLabel = "PLAYER,ISSUE,ALTERNATIVE=VALUE",
            description = "Change a utility; for goods, PLAYER,GOOD=VALUE; or budget=AMOUNT. Each edit is repeatable.")
    List<String> sets = new ArrayList<>();

    @Option(names = "--drop-player", paramLabel = "PLAYER", description = "Leave a player out.")
    List<String> droppedPlayers = new ArrayList<>();

    @Option(names = "--drop-issue", paramLabel = "ISSUE", description = "Leave an issue or good out.")
    List<String> droppedIssues = new ArrayList<>();

    @Option(
            names = "--pin",
            paramLabel = "ISSUE=ALTERNATIVE",
            description = "Settle an issue beforehand. An ISSUE may be its number or its opening words.")
    List<String> pins = new ArrayList<>();

    @Option(names = "--forbid", paramLabel = "ISSUE=ALTERNATIVE", description = "Rule an alternative out.")
    List<String> bans = new ArrayList<>();

    @Option(
            names = "--sweep",
            paramLabel = "PLAYER,ISSUE,ALTERNATIVE=FROM..TO[:STEP]",
            description = "Vary one utility, or with budget=FROM..TO the budget, and show where decisions flip.")
    @Nullable
    String sweep;

    @Option(
            names = "--noise",
            paramLabel = "PERCENT",
            description =
                    "Move each score at random by up to this part of its player's largest, and count how often each decision survives.")
    @Nullable
    String noise;

    @Option(names = "--draws", paramLabel = "N", description = "How often --noise decides again (default: 100).")
    @Nullable
    Integer draws;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of --noise (default: 0).")
    @Nullable
    Long seed;

    @Mixin
    PlotOption plot = new PlotOption();

    /** A cell of the instance by name, and what to do with it. */
    private interface CellEdit<T> {
        T apply(String player, String issue, String alternative);
    }

    public boolean isSweep() {
        return sweep != null;
    }

    public boolean isNoise() {
        return noise != null;
    }

    /** Refuses options that do not go together. */
    void check(CsvOption csv) {
        if (isNoise() && isSweep()) {
            throw new InputException("--noise and --sweep cannot go together. Give one of them.");
        }
        if (!isNoise() && (draws != null || seed != null)) {
            throw new InputException(
                    "--draws and --seed are for --noise. Add it, as in --noise 10, or leave them out.");
        }
        csv.requireOneOutcome(
                !isSweep() && !isNoise(), "it cannot go with " + (isSweep() ? "--sweep" : "--noise") + ". Use --json");
    }

    /** The noise, on top of the other edits. */
    Noise noiseOn(Instance instance) {
        Noise moves =
                on(instance).noise(Fractions.parse(Objects.requireNonNull(noise).replaceFirst(" *%$", "")));
        return (draws == null ? moves : moves.draws(draws)).seed(seed == null ? 0 : seed);
    }

    /** Saves the plot if {@code --plot} asks for it. */
    public void savePlot(Supplier<Plot> drawing, Terminal terminal) {
        plot.save(drawing, terminal);
    }

    /** The sweep, on top of the other edits. */
    Sweep sweepOn(Instance instance) {
        String argument = Objects.requireNonNull(sweep);
        String usage = "--sweep " + cellUsage(instance) + "=FROM..TO, as in =0..20 or =0..1:0.25";
        Matcher parts = RANGE.matcher(argument);
        if (!parts.matches()) {
            throw new InputException(Names.quoted(argument) + " has no range. Write " + usage + ".");
        }
        BigFraction from = Fractions.parse(parts.group(2));
        BigFraction to = Fractions.parse(parts.group(3));
        WhatIf whatIf = on(instance);
        Sweep range = isBudget(parts.group(1))
                ? whatIf.sweepBudget(from, to)
                : onCell(
                        parts.group(1),
                        instance,
                        usage,
                        (player, issue, alternative) -> whatIf.sweep(player, issue, alternative, from, to));
        return parts.group(4) == null ? range : range.step(Fractions.parse(parts.group(4)));
    }

    boolean isEmpty() {
        return sweep == null
                && noise == null
                && Stream.of(sets, droppedPlayers, droppedIssues, pins, bans).allMatch(List::isEmpty);
    }

    static InputException noEdit() {
        return new InputException(
                "There is no edit to try. Give --set, --sweep, --noise, --drop-player, --drop-issue, --pin or --forbid. Another budget is --set budget=AMOUNT.");
    }

    WhatIf on(Instance instance) {
        if (isEmpty()) {
            throw noEdit();
        }
        WhatIf whatIf = WhatIf.on(instance);
        for (String set : sets) {
            whatIf = set(whatIf, set, instance);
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

    private static WhatIf set(WhatIf whatIf, String argument, Instance instance) {
        String usage = "--set " + cellUsage(instance) + "=VALUE";
        int equals = argument.lastIndexOf('=');
        if (equals < 0) {
            throw new InputException(Names.quoted(argument) + " has no value. Write " + usage + ".");
        }
        BigFraction value = Fractions.parse(argument.substring(equals + 1));
        return isBudget(argument.substring(0, equals))
                ? whatIf.budget(ConstraintOptions.amount(argument.substring(equals + 1)))
                : onCell(
                        argument.substring(0, equals),
                        instance,
                        usage,
                        (player, issue, alternative) -> whatIf.set(player, issue, alternative, value));
    }

    private static boolean isBudget(String cell) {
        return Names.fold(cell).equals(Constraint.BUDGET);
    }

    private static String cellUsage(Instance instance) {
        return instance.isGoods() ? "PLAYER,GOOD" : "PLAYER,ISSUE,ALTERNATIVE";
    }

    private static <T> T onCell(String cell, Instance instance, String usage, CellEdit<T> edit) {
        return split(cell, ',', usage, (player, rest) -> {
            Supplier<T> inFull =
                    () -> split(rest, ',', usage, (issue, alternative) -> edit.apply(player, issue, alternative));
            Supplier<T> ofGood = () -> edit.apply(player, rest, player);
            return firstThatWorks(
                    !instance.isGoods()
                            ? List.of(inFull)
                            : rest.contains(",") ? List.of(inFull, ofGood) : List.of(ofGood));
        });
    }

    private static <T> T split(String text, char separator, String usage, BiFunction<String, String, T> edit) {
        List<Supplier<T>> readings = IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == separator)
                .<Supplier<T>>mapToObj(at -> () -> edit.apply(text.substring(0, at), text.substring(at + 1)))
                .toList();
        if (readings.isEmpty()) {
            throw new InputException(Names.quoted(text) + " lacks a part. Write " + usage + ".");
        }
        return firstThatWorks(readings);
    }

    /** If none works, the error is that of the first. */
    private static <T> T firstThatWorks(List<Supplier<T>> readings) {
        List<InputException> refusals = new ArrayList<>();
        for (Supplier<T> reading : readings) {
            try {
                return reading.get();
            } catch (InputException refusal) {
                refusals.add(refusal);
            }
        }
        throw refusals.get(0);
    }
}
