package org.ration4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;

class PracticeTableTest {
    private static final String KINDS = "| Kind | Test | Then | Crumb |\n";
    private static final String BANDS = "| Band | Of | Per | When | Doe | Use | Source |\n";
    private static final String TABLE =
            KINDS + "| meal | CP >= 30 | stop | 0.5 |\n" + BANDS + "| most meal | meal | DM | | 10 / 20 | | own |";

    private static Feed feed(String name, double protein) {
        return Feed.builder(name)
                .dryMatter(percent(90))
                .inDryMatter(Nutrient.CP, percent(protein))
                .build();
    }

    @Test
    void feedsAreOfAKindByTheirComposition() {
        assertThat(PracticeTable.parse(TABLE).feedsOf("meal", List.of(feed("Hay", 12), feed("Soya", 50))))
                .extracting(Feed::name)
                .containsExactly("Soya");
    }

    @ParameterizedTest
    @CsvSource({
        "CP >= 30, CP about 30",
        "CP >= 30, CP >=",
        "0.5, half",
        "10 / 20, 10",
        "most meal, some meal",
        "| own |, |",
        "stop, halt",
        "10 / 20, 20 / 10",
        "10 / 20, NaN / NaN"
    })
    void aLineThatCannotBeReadIsNamed(String right, String wrong) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PracticeTable.parse(TABLE.replace(right, wrong)))
                .withMessageMatching("The line '.*meal.*' of the table of practice cannot be read; .+");
    }

    @Test
    void aClassOfAnimalThatTheTableLacksIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PracticeTable.parse(TABLE).husbandry("Does", kilograms(2)))
                .withMessageContaining("did you mean 'Doe'?");
    }

    @ParameterizedTest
    @CsvSource({"| meal | DM, | meel | DM, is of 'meel'", "| DM |, | dm |, is per 'dm'"})
    void aWordThatNothingKnowsIsRefusedRatherThanItsBandLeftOut(String right, String wrong, String complaint) {
        PracticeTable table = PracticeTable.parse(TABLE.replace(right, wrong));
        RequirementModel model = new RequirementModel() {
            @Override
            public Requirements requirements(Animal animal, double dietEnergy) {
                return new Requirements(List.of(), List.of());
            }

            @Override
            public Optional<Husbandry> husbandry(Animal animal, List<Limit> limits, List<Goal> goals) {
                return Optional.of(table.husbandry("Doe", kilograms(2)));
            }
        };
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RationProblem.builder()
                        .feeds(feed("Soya", 50))
                        .animal(Animal.of(model, kilograms(60), kilograms(0)))
                        .build())
                .withMessageContaining(complaint);
    }
}
