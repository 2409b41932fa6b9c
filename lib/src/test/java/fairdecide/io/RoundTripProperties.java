package fairdecide.io;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.Fair;
import fairdecide.axioms.Axioms;
import fairdecide.experiment.Generator;
import fairdecide.io.grid.Workbooks;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.testing.Run;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripProperties {
    private static final List<Format> FILE_FORMATS = List.copyOf(EnumSet.complementOf(EnumSet.of(Format.EXAMPLE)));
    /** Written once, because damage to a zip does the same whatever its cells hold. */
    private static final byte[] WORKBOOK = workbook();

    private static final List<String> NAMES = List.of(
            "007",
            "1.10",
            "2026-05-01",
            "=1+1",
            "+x",
            "-y",
            "@z",
            "'=q",
            "a,b",
            "c;d",
            "say \"hi\"",
            "two\nlines",
            "Zoë",
            "日本",
            "#no",
            "NaN",
            "x [y]");

    private static Instance withAwkwardNames(long seed) {
        Instance plain = Samples.any(seed);
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, Seeds.random(seed));
        InstanceBuilder builder = plain.isGoods() ? Instance.goodsBuilder() : Instance.builder();
        names.subList(0, plain.playerCount()).forEach(builder::addPlayer);
        for (int t = 0; t < plain.issueCount(); t++) {
            for (int a = 0; a < plain.alternatives(t).size(); a++) {
                for (int i = 0; i < plain.playerCount(); i++) {
                    builder.utility(
                            names.get(i), names.get(names.size() - 1 - t), names.get(a), plain.utility(i, t, a));
                }
            }
        }
        return builder.build();
    }

    private static List<Format> writable(Instance instance) {
        return instance.isGoods()
                ? List.of(Format.LONG, Format.GOODS, Format.JSON)
                : List.of(Format.LONG, Format.SHEET, Format.SURVEY, Format.JSON);
    }

    private static Format anyFormat(Instance instance, long seed) {
        return any(writable(instance), Seeds.random(seed, 3));
    }

    private static byte[] written(Instance instance, Format format) {
        StringWriter text = new StringWriter();
        InstanceWriter.of(instance, format).write(text);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static ReadOptions options(Format format) {
        // Goods worth only 0 and 1 could be votes, and a form's grids alone make a survey.
        return format == Format.GOODS || format == Format.FORM
                ? ReadOptions.defaults().format(format.toString())
                : ReadOptions.defaults();
    }

    @Shortened
    @Property(seed = "1", tries = 600)
    void textAndTablesReadBackUnchanged(@ForAll long seed) {
        Instance instance = withAwkwardNames(seed);
        Format format = anyFormat(instance, seed);
        Loaded loaded = Run.read(written(instance, format), options(format));
        assertThat(loaded.instance()).as("%s", format).isEqualTo(instance);
        assertThat(loaded.format()).isEqualTo(format);
        if (format != Format.JSON) {
            assertThat(InstanceTables.load(InstanceTables.table(instance, format), options(format))
                            .instance())
                    .isEqualTo(instance);
        }
    }

    @Property(seed = "2", tries = 25)
    void filesReadBackUnchangedAndHoldNoFormula(@ForAll long seed) throws IOException {
        Instance instance = withAwkwardNames(seed);
        Format format = anyFormat(instance, seed);
        Outcome outcome = Samples.outcome(instance, seed);
        Path book = Files.createTempFile("instance", ".xlsx");
        Path table = Files.createTempFile("outcome", ".csv");
        try {
            InstanceWriter.of(instance, format).save(book);
            OutcomeFile.write(outcome, table);
            assertThat(Loader.load(book, options(format)).instance()).isEqualTo(instance);
            assertThat(OutcomeFile.read(instance, table)).isEqualTo(outcome);
            assertThat(Files.readString(table)).doesNotContainPattern("(?m)(^|,)\"?[=+\\-@]");
        } finally {
            Files.delete(book);
            Files.delete(table);
        }
    }

    @Property(seed = "3", tries = 50)
    void votesReadBackAsChoices(@ForAll long seed) {
        Instance once = Run.read(
                        written(Generator.of("blocs", 6, 5, 3).generate(seed), Format.CHOICES), ReadOptions.defaults())
                .instance();
        assertThat(Run.read(written(once, Format.CHOICES), ReadOptions.defaults())
                        .instance())
                .isEqualTo(once);
        assertThat(once.matrix().entryCount()).isEqualTo(30);
    }

    @Shortened
    @Property(seed = "4", tries = 4000)
    void aDamagedFileGivesAResultOrACleanRefusal(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Format format = any(FILE_FORMATS, random);
        byte[] bytes = validFile(format, random);
        String inserts = ",;\t\"\n\r{}[]:-.0e9/ #%\u0000";
        for (int damage = 1 + random.nextInt(4); damage > 0 && bytes.length > 1; damage--) {
            int at = random.nextInt(bytes.length);
            ByteArrayOutputStream damaged = new ByteArrayOutputStream();
            damaged.write(bytes, 0, at);
            damaged.write(
                    random.nextInt(5) == 0 ? random.nextInt(256) : inserts.charAt(random.nextInt(inserts.length())));
            int resume = Math.max(0, Math.min(bytes.length, at + new int[] {0, 1, 1, 5, -20, 9999}[random.nextInt(6)]));
            damaged.write(bytes, resume, bytes.length - resume);
            bytes = damaged.toByteArray();
        }
        ReadOptions options =
                switch (random.nextInt(6)) {
                    case 0 ->
                        ReadOptions.defaults()
                                .format(any(List.of(Format.values()), random).toString());
                    case 1, 2 -> ReadOptions.defaults();
                    default -> options(format);
                };
        Instance instance;
        try {
            instance = Run.read(bytes, random.nextBoolean() ? options.costsWithin(10) : options)
                    .instance();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).startsWith("input").doesNotContain("Exception");
            return;
        }
        if (instance.isConstrained()) {
            // Round robin promises nothing under constraints, so such an instance is checked by writing it.
            assertThat(Run.read(written(instance, Format.JSON), ReadOptions.defaults())
                            .instance())
                    .isEqualTo(instance);
        } else {
            assertThat(Axioms.RRS.check(Fair.roundRobin().choose(instance)).holds())
                    .isTrue();
        }
    }

    @Example
    void theFilesToBeDamagedAreValidInTheirFormats() {
        for (Format format : FILE_FORMATS) {
            assertThat(samples(format))
                    .as("%s", format)
                    .isNotEmpty()
                    .allMatch(text ->
                            Run.read(text, options(format).costsWithin(10)).format() == format);
        }
    }

    private static byte[] workbook() {
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        try {
            Workbooks.write(new InstanceRows(Samples.any(1)).in(Format.LONG), 3, book);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return book.toByteArray();
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A sample, or in a format that can be written, more often a random instance. */
    private static byte[] validFile(Format format, Random random) {
        if (random.nextInt(100) == 0) {
            return WORKBOOK;
        }
        Instance instance = Samples.any(random.nextLong());
        return writable(instance).contains(format) && random.nextInt(4) > 0
                ? written(instance, format)
                : any(samples(format), random).getBytes(StandardCharsets.UTF_8);
    }

    /** The switch has no default, so that a new format does not compile until it has a sample. */
    private static List<String> samples(Format format) {
        String election = "META\nkey;value\nnum_votes;2\nbudget;10\ndefault_score;1\nvote_type;%s\n"
                + "PROJECTS\nproject_id;cost;name;selected\na;6;Pond;1\nb;5;Gym;0\n"
                + "VOTES\nvoter_id;vote;points\n1;a,b;3,-1\n2;b;2\n";
        return switch (format) {
            case LONG -> List.of("player,good,value,(weight)\nAnn,piano,4,2\nBo,piano,3,1\nBo,sofa,1,1\n");
            case SHEET ->
                List.of(
                        "issue,alternative,Ann,Bo\n(weight),,2,1\nCity,Oslo,3,1\n,Rome,0,4\n",
                        "project,cost,Ann,Bo\nPond,6,3,0\nGym,5,1,4\n");
            case SURVEY -> List.of("name,City [Oslo],City [Rome]\nAnn,3,0\nBo,1,4\n");
            case CHOICES -> List.of("name,Bar,Day\nAnn,yes,Mon\nBo,no,?\n");
            case GOODS -> List.of("good,Ann,Bo\npiano,4,3\nsofa,0,7\n");
            case POLIS ->
                List.of(
                        "participant,group-id,0,1\n1,0,1,-1\n2,,0,1\n",
                        "timestamp,comment-id,voter-id,vote\n1,0,0,1\n2,0,1,-1\n");
            case PREFLIB ->
                List.of(
                        "# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 3\n2: 1,{2,3}\n1: 3\n",
                        "# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 3\n# NUMBER CATEGORIES: 2\n2: 3,{1,2}\n");
            case JSON -> List.of("{\"valuations\":{\"a\":{\"g\":1.5}}}");
            case FORM ->
                List.of("Timestamp,Name,City [Oslo],City [Rome],Day\n2026-05-01 09:15,Ann,3,0,Mon\n"
                        + "2026-05-01 09:16,Bo,1,4,Tue\n2026-05-01 09:17,Cy,2,5,Mon\n");
            case PABULIB ->
                Stream.of("approval", "cumulative", "scoring", "ordinal")
                        .map(election::formatted)
                        .toList();
            case EXAMPLE -> List.of();
        };
    }
}
