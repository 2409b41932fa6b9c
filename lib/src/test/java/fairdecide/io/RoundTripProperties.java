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
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripProperties {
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

    private static Format anyFormat(Instance instance, long seed) {
        List<Format> formats = instance.isGoods()
                ? List.of(Format.LONG, Format.GOODS, Format.JSON)
                : List.of(Format.LONG, Format.SHEET, Format.SURVEY, Format.JSON);
        return formats.get(Seeds.random(seed, 3).nextInt(formats.size()));
    }

    private static byte[] written(Instance instance, Format format) {
        StringWriter text = new StringWriter();
        InstanceWriter.of(instance, format).write(text);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static ReadOptions options(Format format) {
        // Goods worth only 0 and 1 could be votes.
        return format == Format.GOODS ? ReadOptions.defaults().format("goods") : ReadOptions.defaults();
    }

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

    @Property(seed = "4", tries = 4000)
    void aDamagedFileGivesAResultOrACleanRefusal(@ForAll long seed) throws IOException {
        Random random = Seeds.random(seed);
        byte[] bytes = validFile(random, seed);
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
        try {
            ReadOptions options = random.nextInt(6) == 0
                    ? ReadOptions.defaults().format(Format.values()[random.nextInt(8)].toString())
                    : ReadOptions.defaults();
            assertThat(Axioms.RRS
                            .check(Fair.roundRobin()
                                    .choose(Run.read(bytes, options).instance()))
                            .holds())
                    .isTrue();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).startsWith("input").doesNotContain("Exception");
        }
    }

    private static byte[] validFile(Random random, long seed) throws IOException {
        List<String> others = List.of(
                "# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 3\n2: 1,{2,3}\n1: 3\n",
                "participant,group-id,0,1\n1,0,1,-1\n2,,0,1\n",
                "timestamp,comment-id,voter-id,vote\n1,0,0,1\n2,0,1,-1\n",
                "name,Bar,Day\nAnn,yes,Mon\nBo,no,?\n",
                "{\"valuations\":{\"a\":{\"g\":1.5}}}");
        Instance instance = Samples.any(seed);
        if (random.nextInt(100) == 0) {
            ByteArrayOutputStream book = new ByteArrayOutputStream();
            Workbooks.write(new InstanceRows(instance).in(Format.LONG), 3, book);
            return book.toByteArray();
        }
        return random.nextInt(3) == 0
                ? others.get(random.nextInt(others.size())).getBytes(StandardCharsets.UTF_8)
                : written(instance, anyFormat(instance, seed));
    }
}
