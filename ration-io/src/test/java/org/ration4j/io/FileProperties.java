package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.VITAMIN_A;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

class FileProperties {
    private static final List<String> HEADERS =
            List.of("Feed", "DM (g/kg)", "ME (MJ/kg DM)", "CP (% DM)", "Vitamin A (IU/kg as fed)", "Price (EUR/t)");
    private static final List<String> NAMES =
            List.of("Blé tendre", "Soya meal 48%", "Lysine", "Hay, \"first\" cut; dry", "=1+1");

    static Plan readPlan(byte[] yaml) {
        try {
            return ProblemFile.reader()
                    .read(new ByteArrayInputStream(yaml), "p")
                    .plan();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Property(seed = "31", tries = 300)
    void aPlanWrittenAndReadAgainIsEqual(@ForAll long seed) {
        Plan plan = new Plans(seed).plan();
        assertThat(readPlan(ProblemFile.toYaml(plan).getBytes(UTF_8))).isEqualTo(plan);
    }

    /** The rows of a table, and the feeds that they stand for. */
    private record Sample(List<List<Object>> rows, List<Feed> feeds) {
        static Sample of(Random random) {
            Sample sample = new Sample(new ArrayList<>(List.of(new ArrayList<>(HEADERS))), new ArrayList<>());
            for (String name : NAMES.subList(0, 2 + random.nextInt(4))) {
                double[] v = {
                    200 + random.nextInt(700),
                    (101 + 2 * random.nextInt(400)) / 100.0,
                    random.nextInt(500) / 10.0,
                    random.nextInt(90_000),
                    100 + random.nextInt(2000)
                };
                sample.rows.add(new ArrayList<>(List.of(name, v[0], v[1], v[2], v[3], v[4])));
                sample.feeds.add(Feed.builder(name)
                        .dryMatter(Quantity.of(v[0], Unit.parse("g/kg")))
                        .inDryMatter(ME, megajoules(v[1]))
                        .inDryMatter(CP, percent(v[2]))
                        .asFed(VITAMIN_A, Quantity.of(v[3], Unit.INTERNATIONAL_UNIT))
                        .pricePerKg(v[4] / 1000)
                        .build());
            }
            return sample;
        }

        byte[] laidOut(Random random) {
            List<List<Object>> grid = new ArrayList<>(rows);
            if (random.nextBoolean()) {
                grid.set(
                        0,
                        new ArrayList<>(HEADERS.stream()
                                .map(header -> header.replaceAll(" \\(.*", ""))
                                .toList()));
                grid.add(
                        1,
                        new ArrayList<>(HEADERS.stream()
                                .map(header -> header.replaceAll("^[^(]*\\(?|\\)", ""))
                                .toList()));
            }
            boolean across = random.nextInt(3) == 0;
            int turn = across ? 0 : random.nextInt(HEADERS.size());
            grid.forEach(row -> Collections.rotate(row, turn));
            List<List<?>> lines = new ArrayList<>(
                    across
                            ? IntStream.range(0, HEADERS.size())
                                    .mapToObj(c ->
                                            grid.stream().map(row -> row.get(c)).toList())
                                    .toList()
                            : grid);
            if (random.nextBoolean()) {
                lines.addAll(0, List.of(List.of("Feeds, spring"), List.of()));
                lines.addAll(List.of(List.of(), List.of("Source: our laboratory")));
            }
            return random.nextInt(4) == 0
                    ? FeedTableTest.bytes(FeedTableTest.workbook(random.nextBoolean(), Map.of("feeds", lines)))
                    : text(lines, random);
        }

        private static byte[] text(List<List<?>> lines, Random random) {
            String delimiter = List.of(",", ";", "\t").get(random.nextInt(3));
            Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE).get(random.nextInt(3));
            var numbers = NumberFormat.getInstance(locale);
            numbers.setGroupingUsed(random.nextBoolean());
            String text = lines.stream()
                    .map(line -> line.stream()
                            .map(cell -> cell instanceof Double number
                                    ? numbers.format(number).replace('\u202F', '\u00A0')
                                    : cell.toString())
                            .map(cell -> cell.contains(delimiter) || cell.contains("\"")
                                    ? '"' + cell.replace("\"", "\"\"") + '"'
                                    : cell)
                            .collect(joining(delimiter)))
                    .collect(joining(List.of("\n", "\r\n", "\r").get(random.nextInt(3))));
            String charset =
                    List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4));
            return ((charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
                    .getBytes(Charset.forName(charset));
        }
    }

    @Property(seed = "32", tries = 400)
    void theSameTableInAnyEncodingSeparatorAndLayoutGivesTheSameFeeds(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Sample sample = Sample.of(random);
        assertThat(FeedTableTest.read(sample.laidOut(random), FeedTable.reader())
                        .feeds())
                .isEqualTo(sample.feeds());
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        byte[] marks = "\"',;:{}[]-&*!#\n 0e.%/".getBytes(UTF_8);
        byte[] damaged =
                random.nextInt(5) == 0 ? Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)) : bytes.clone();
        for (int hits = random.nextInt(4); hits >= 0; hits--) {
            damaged[random.nextInt(damaged.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : marks[random.nextInt(marks.length)];
        }
        return damaged;
    }

    @Property(seed = "33", tries = 1500)
    void damagedInputIsReadOrGivesOurOwnError(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        boolean table = random.nextBoolean();
        byte[] bytes = damaged(
                table
                        ? Sample.of(random).laidOut(random)
                        : ProblemFile.toYaml(new Plans(seed).plan()).getBytes(UTF_8),
                random);
        try {
            assertThat(
                            table
                                    ? FeedTableTest.read(bytes, FeedTable.reader())
                                            .feeds()
                                    : readPlan(bytes).periods().get(0).problem().feeds())
                    .isNotEmpty();
            Statistics.label("damaged input").collect("read");
        } catch (InputException e) {
            assertThat(e.problems()).isNotEmpty().allMatch(problem -> problem.startsWith(table ? "t" : "p"));
            Statistics.label("damaged input").collect("refused");
        }
    }

    /** The second spelling reads back under a name of its own, so that the plan is not equal, but says the same. */
    @Example
    void twoSpellingsInOneFeedKeepTheirOwnFigures() {
        Nutrient ash = Nutrient.of("CA", Unit.GRAM);
        RationProblem read = readPlan(ProblemFile.toYaml(Plan.of(RationProblem.builder()
                                .feeds(Feed.builder("Hay")
                                        .asFed(Nutrient.CA, Quantity.grams(5))
                                        .asFed(ash, Quantity.grams(80))
                                        .build())
                                .limit(Limit.on(Measure.total(Nutrient.CA)).atLeast(Quantity.grams(1)))
                                .limit(Limit.on(Measure.total(ash)).atMost(Quantity.grams(900)))
                                .build()))
                        .getBytes(UTF_8))
                .periods()
                .get(0)
                .problem();
        assertThat(read.limits().stream()
                        .map(limit ->
                                read.coefficients((Measure) limit.metric()).at(0)))
                .containsExactly(0.005, 0.08);
    }
}
