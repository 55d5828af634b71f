package org.ration4j.internal.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.cattle.DairyCow;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.DataFile;
import org.ration4j.quantity.Unit;

/** The analyses are typical ones, model-recalled. */
class KindsTest {
    private static final BandTable TABLE =
            BandTable.parse(DataFile.text(DairyCow.class.getResourceAsStream("practice.txt")));

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            urea                  | 99  |          | CP 281                            | urea
            salt without chlorine | 100 |          | Na 39                             | salt
            sodium bicarbonate    | 100 |          | Na 27 Ash 100                     | mineral
            sodium carbonate      | 100 |          | Na 43 Ash 100                     | mineral
            copper sulphate       | 100 | mineral  | Cu 25 S 13                        | trace salt
            gypsum                | 97  | mineral  | Ca 23 S 18                        | anionic salt, mineral
            straw                 | 88  | forage   | CP 4 NDF 78                       | straw, forage
            straw by its group    | 88  | straw    | CP 8 NDF 65                       | straw, forage
            poor hay              | 88  | no straw | CP 6 NDF 72 Forage 100            | forage
            cottonseed hulls      | 90  | hulls    | CP 5 NDF 85                       | straw, fibrous by-product
            hay without a group   | 88  |          | CP 12 NDF 60 peNDF 55             | forage
            hay in another group  | 88  | roughage | CP 12 NDF 60 peNDF 55             | forage
            distillers, no NDF    | 90  |          | CP 30 Fat 10                      | distillers grains
            cottonseed            | 92  |          | CP 23 NDF 50 peNDF 40 Fat 19      | oilseed
            rice bran             | 90  |          | CP 14 NDF 22 Fat 15 Starch 25     | fatty by-product, grain
            tallow                | 99  |          | Fat 99                            | fat supplement
            blood meal            | 90  |          | CP 95 NDF 0                       | bypass protein
            molasses              | 74  |          | CP 7 NDF 0                        | molasses
            wet brewers grains    | 22  |          | CP 28 NDF 48 FA 8                 | wet by-product, distillers grains
            citrus pulp           | 88  |          | CP 7 NDF 23 Starch 2              | fibrous by-product
            soybean meal          | 89  |          | CP 53 NDF 11                      | protein meal
            maize                 | 87  |          | CP 9 NDF 10 Starch 72             | grain
            """)
    void aFeedIsKnownByItsCompositionAndGroup(String what, double dry, String group, String contents, String expected) {
        Feed.Builder feed = Feed.builder("Wheat straw").dryMatter(percent(dry));
        String[] words = contents.split(" ", -1);
        for (int k = 0; k < words.length; k += 2) {
            feed.inDryMatter(Nutrient.of(words[k], Unit.GRAM), percent(Double.parseDouble(words[k + 1])));
        }
        Kinds kinds = new Kinds(TABLE, List.of((group == null ? feed : feed.group(group)).build()));
        assertThat(TABLE.kinds().stream()
                        .map(KindRule::kind)
                        .distinct()
                        .filter(kind -> !kinds.feeds(kind).isEmpty()))
                .containsExactlyInAnyOrder(expected.split(", ", -1));
    }
}
