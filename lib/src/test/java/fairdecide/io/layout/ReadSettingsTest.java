package fairdecide.io.layout;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.io.Format;
import fairdecide.io.ReadOptions;
import fairdecide.testing.Mends;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ReadSettingsTest {
    private static final List<String> EVERY_OPTION = List.of(
            "--format \"form\"",
            "--sheet \"Round 2\"",
            "--scores \"yes=2,no=0\"",
            "--player-column \"Who\"",
            "--ignore-column \"a\"",
            "--ignore-column 'Price in $'",
            "--only-column \"b\"",
            "--group-column \"Team\"",
            "--ignore-row \"row 5\"",
            "--anonymous",
            "--header-rows 0",
            "--keep last",
            "--ranks",
            "--split \"\"",
            "--one-issue \"Venue\"",
            "--min-votes 2",
            "--decimal \"comma\"",
            "--normalize",
            "--weight-column \"Shares\"",
            "--worth vote");

    private static ReadSettings parsed() {
        return CommandLine.populateCommand(
                new ReadSettings(),
                Mends.in(String.join(" ", EVERY_OPTION).replace("--worth vote", "--worth \"vote\""))
                        .get(0)
                        .toArray(String[]::new));
    }

    @Test
    void everyOptionIsPrintedAsItWasTyped() {
        assertThat(parsed().with(unchanged -> {}).flags()).containsExactlyInAnyOrderElementsOf(EVERY_OPTION);
        assertThat(new ReadSettings().flags()).isEmpty();
    }

    @Test
    void theFlagsAndTheMethodsSetTheSameOptions() {
        ReadOptions fluent = ReadOptions.defaults()
                .format("form")
                .sheet("Round 2")
                .scores("yes=2,no=0")
                .playerColumn("Who")
                .ignoreColumn("a")
                .ignoreColumn("Price in $")
                .onlyColumn("b")
                .groupColumn("Team")
                .ignoreRow("row 5")
                .anonymous()
                .headerRows(0)
                .keep("last")
                .ranks()
                .split("")
                .oneIssue("Venue")
                .minVotes(2)
                .decimal("comma")
                .normalized()
                .weightColumn("Shares")
                .worth("vote");
        assertThat(List.of(fluent, ReadOptions.of(parsed())))
                .map(String::valueOf)
                .containsOnly("reading options: format form, sheet \"Round 2\", players in \"Who\", without \"a\","
                        + " without \"Price in $\", \"yes\" is 2, \"no\" is 0, decimal comma, normalized,"
                        + " --one-issue \"Venue\", --split \"\", --keep last, --group-column \"Team\","
                        + " --weight-column \"Shares\", --worth vote, --only-column \"b\", --ignore-row \"row 5\","
                        + " --ranks, --anonymous, --header-rows 0, --min-votes 2");
    }

    @Test
    void aChangeLeavesTheOriginalAlone() {
        ReadOptions first = ReadOptions.defaults().ignoreColumn("a");
        assertThat(first.ignoreColumn("b").ranks())
                .hasToString("reading options: without \"a\", without \"b\", --ranks");
        assertThat(first).hasToString("reading options: without \"a\"");
    }

    @Test
    void theHelpNamesEveryFormatOfAFile() {
        String help = CommandSpec.forAnnotatedObject(new ReadSettings())
                .findOption("--format")
                .description()[0];
        assertThat(EnumSet.complementOf(EnumSet.of(Format.EXAMPLE)))
                .allMatch(format -> help.contains(format.toString()));
    }
}
