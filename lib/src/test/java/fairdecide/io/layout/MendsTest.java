package fairdecide.io.layout;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.testing.Mends;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every option that a refusal or a warning offers is tried, and so is every one that the next message offers. */
class MendsTest {
    private static final int MOST_STEPS = 8;

    static Stream<String> tables() {
        return Stream.of(
                "issue,alternative,Ann,Bo\nCity,Oslo,3,high\nCity,Rome,1,2\n",
                "issue,alternative,Ann,Bo\nCity,Oslo,3,1\nCity,Rome,1,2\nTotal,,9,9\n",
                "issue,alternative,Ann,Bo\nCity,Oslo,3,1\nCity,oslo,1,2\n",
                "issue,alternative,Ann,Bo\nCity,Oslo,3,1\n,,1,2\n",
                "issue,alternative,Ann,Ann,Cost,Total\nCity,Oslo,3,1,50,4\n",
                "issue,alternative,Ann,,Bo\nCity,Oslo,3,x,1\n",
                "issue,alternative,Ann,Bo\nCity,Oslo,1,2\nCity,Rome,2,3\nCity,Bern,3,1\n",
                "issue;alternative;Ann\nCity;Oslo;1.000\n",
                "good,Ann,Bo\nLamp,3,1\nlamp,1,2\n",
                "player,good,value\nAnn,Lamp,3\nAnn,Lamp,4\n",
                "name,voter,good,value\nAnn,a,Lamp,3\n",
                "Name,Lamp,Rug\nAnn,1,0\nBo,0,1\n",
                "Name,Lamp,Rug\nAnn,1,-1\nBo,0,1\n",
                "Name,Lamp,Rug\nAnn,4,lots\nBo,3,2\n",
                "Name,Lamp,Rug\nAnn,4,1\nBo,3,2\nAll,7,3\n",
                "Name,Lamp,Rug\nAnn,4,1\nBo,3,2\nTotal,1,1\n",
                "Name,Lamp,Rug\nAnn,4,1\n,3,2\n",
                "Name,Lamp,Rug\nWho,the brass one,the red one\nAnn,4,1\nBo,3,2\nCy,1,1\n",
                "Name,Team,Lamp,Rug\nAnn,North,4,1\nBo,North,3,2\n",
                "Name,Room.Attic,Room.Cellar\nAnn,4,1\nBo,3,2\n",
                "Name,Lunch,Lunch\nAnn,Soup,Pie\n",
                "Name,Age,Team,Lunch\nAnn,30,North,Soup\nBo,30,North,Soup\n",
                "Name,Mail,Lunch\nAnn,a@example.org,Soup\nAnn,b@example.org,Pie\n",
                "Name,Monday,Tuesday\nAnn,x,\nBo,x,x\n",
                "Name,2026-05-04,2026-05-05\nAnn,kan,niet\nBo,kan,kan\n",
                "Name,4 May 2026,5 May 2026\nAnn,Ano,Ne\nBo,Možná,Ano\n",
                "Name,Trip: Hall,Trip: Park\nAnn,Good,Bad\nBo,Good,Good\n",
                "Name,Trip [Hall],Trip [Park]\nAnn,1st choice,2nd choice\nBo,2nd choice,1st choice\n",
                "Name,Trip [Hall],Trip [Park]\nAnn,1 = awful,5 = $uper!\nBo,it's \"\"so\"\" so,1 = awful\n",
                "Name,Trip [Hall],Trip [hall],Trip [Park]\nAnn,1,5,2\n",
                "Name,First choice,Second choice\nAnn,Hall,Park\nBo,Park,Barn\n",
                "Name,Day 1,Day 2,Day 3\nAnn,Hall,Park,Barn\nBo,Park,Barn,Hall\nCy,Barn,Park,Hall\n",
                "Timestamp,Wer?,Lunch\n2026-03-01 09:01:07,Ann van Lee,Soup\n2026-03-01 09:02:07,Bo de Wit,Soup\n",
                "Name,Lunch,\"Why, in\ntwo lines?\"\nAnn,Soup,It is warm\nBo,Soup,It is cheap\n",
                "Ann,thai,Mon\nBo,thai,Tue\nCy,pizza,Mon\n",
                "Ann,5,2,7\nBo,1,6,3\n",
                "Name,Lake,City\nAnn,1st,2nd\nBo,2nd,1st\n",
                "Name,Dues,Paint\nAnn,Yes,No\nBo,No,If necessary\n",
                "Name,Bar,Pool\nAnn,yes,no\nBo,yes,yes\nStimmen,3,1\n",
                "Email,Name,Lunch\na@example.org,Ann,Soup\na@example.org,Ann Lee,Pie\n",
                "piano,sofa\n4,1\n3,2\n",
                "Lunch\nSoup\nSoup\nPie\n");
    }

    static Stream<Path> exports() throws IOException {
        try (Stream<Path> files = Files.walk(Run.RESOURCES.resolve("exports"))) {
            return files
                    .filter(file ->
                            file.toString().endsWith(".csv") && !file.toString().contains("polis"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    /** A mend must change the message, and a refusal must never be a dead end. */
    private static void follow(byte[] file, List<String> args, String earlier, Set<Set<String>> tried, int steps) {
        Mends.Attempt attempt = Mends.Attempt.of(file, args);
        List<List<String>> mends = Mends.in(attempt.message());
        assertThat(attempt.message()).as("%s", args).isNotEqualTo(earlier);
        assertThat(attempt.instance() != null || !mends.isEmpty())
                .as("%s gives %s", args, attempt.message())
                .isTrue();
        assertThat(steps).as("%s", args).isLessThan(MOST_STEPS);
        for (List<String> mend : steps > 2 ? mends.stream().limit(1).toList() : mends) {
            List<String> next = Mends.with(args, mend, word -> 2 + word.length() % 3);
            assertThat(next).as(attempt.message()).isNotEqualTo(args);
            if (tried.add(Set.copyOf(next))) {
                follow(file, next, attempt.message(), tried, steps + 1);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void eachMendForAFaultWorks(String table) {
        byte[] file = table.getBytes(StandardCharsets.UTF_8);
        assertThat(Mends.in(Mends.Attempt.of(file, List.of()).message())).isNotEmpty();
        follow(file, List.of(), null, new HashSet<>(), 0);
    }

    @ParameterizedTest
    @MethodSource("exports")
    void eachMendForAnExportWorks(Path file) throws IOException {
        follow(Files.readAllBytes(file), List.of(), null, new HashSet<>(), 0);
    }
}
