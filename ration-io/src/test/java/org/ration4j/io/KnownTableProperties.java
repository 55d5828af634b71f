package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;

/** Whatever is read of a known table is right, with or without units in its headers. */
class KnownTableProperties {
    private static final int TABLES = Integer.getInteger("ration.tables", 400);

    @Test
    void eachFigureThatIsReadIsRightAndFewAreLeftOut() {
        Map<Boolean, long[]> counts = Map.of(true, new long[2], false, new long[2]);
        List<String> misread = new ArrayList<>();
        new SplittableRandom(22).longs(TABLES).mapToObj(KnownTable::new).forEach(known -> {
            List<Feed> feeds = FeedTableTest.read(
                            known.text.getBytes(UTF_8), FeedTable.reader().basis(Basis.AS_FED))
                    .feeds();
            long[] count = counts.get(known.namesUnits);
            count[0] += known.truth.values().stream().mapToInt(Map::size).sum();
            for (Feed feed : feeds) {
                for (Nutrient nutrient : feed.nutrients()) {
                    Double right =
                            known.truth.getOrDefault(feed.name(), Map.of()).get(nutrient.name());
                    double read = feed.content(nutrient).orElseThrow().mean().base();
                    count[1]++;
                    if (right == null || Math.abs(read - right) > 1e-9 * right) {
                        misread.add(feed + " has " + nutrient + " " + read + ", not " + right + ", in\n" + known.text);
                        return;
                    }
                }
            }
        });
        System.out.printf(
                Locale.ROOT,
                "Left out: %.2f %% of the figures with units, %.1f %% without%n",
                leftOut(counts.get(true)),
                leftOut(counts.get(false)));
        assertThat(misread).isEmpty();
        assertThat(leftOut(counts.get(true))).isLessThan(1);
        assertThat(leftOut(counts.get(false))).isLessThan(15);
    }

    private static double leftOut(long[] count) {
        return 100.0 * (count[0] - count[1]) / count[0];
    }
}
