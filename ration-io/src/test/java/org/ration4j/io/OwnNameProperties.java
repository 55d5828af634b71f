package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import org.ration4j.wgp.TwoStep;

/** A report translates its own words, and never the user's. */
@AddLifecycleHook(Tries.class)
class OwnNameProperties {
    /** The plain names are no words of Ration4j, so they show how often a report calls each thing by its name. */
    @Property(seed = "78", tries = 20)
    void aGermanReportGivesEachNameVerbatimWhereverItGivesAPlainOne(@ForAll long seed) throws IOException {
        Phrasing phrasing = new Phrasing(Phrasing.Change.NAMES, seed);
        FarmFiles files = new FarmFiles(seed, phrasing);
        String renamed = german(files);
        String plain = german(new FarmFiles(seed, new Phrasing(Phrasing.Change.NONE, seed)));
        Statistics.label("names a feed, limit, goal and period")
                .collect(Stream.of("Lucerne", "Brimstone", "Growth", "Autumn").allMatch(plain::contains))
                .coverage(seen -> seen.check(true).percentage(share -> share > 60));

        // Where a limit is called like what it limits, a sentence gives that name once.
        Map<String, Long> expected = new HashMap<>();
        phrasing.names().forEach((was, is) -> expected.merge(is, count(plain, was), Math::max));
        assertThat(expected.keySet().stream().filter(name -> count(renamed, name) < expected.get(name)))
                .as("names that are given too seldom in the report of %s", files)
                .isEmpty();
    }

    /** As HTML, which breaks no name over two lines, and without the charts, which shorten long ones. */
    private static String german(FarmFiles files) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Report.of(TwoStep.create(), files.read()).in(Locale.GERMAN).write(Report.Format.HTML, out);
        return out.toString(UTF_8)
                .replaceAll("(?s)<(style|svg).*?</\\1>|<[^>]*>", " ")
                .replace("&#39;", "'");
    }

    private static long count(String text, String name) {
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
                .matcher(text)
                .results()
                .count();
    }
}
