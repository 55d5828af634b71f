package org.ration4j.io.internal.table.headers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.table.Steps;

class LabellerTest {
    private static List<String> labels(String lines, Basis... basis) {
        return new Steps(lines, basis)
                .labelled().labels().stream()
                        .map(label -> label.header().toString())
                        .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Total phosphorus (% DM)   | P (% DM)
            Predicted Protein As is % | CP (% as fed)
            Predicted Dry matter %    | DM (%)
            ME_per_kg                 | ME
            Preco_kg                  | price (/kg)
            pricePerKg                | price (/Kg)
            MEkcal/kg                 | ME (kcal/kg)
            猪代谢能MC/Kg              | ME pig (Mcal/kg)
            黄曲霉素μg/kg              | 黄曲霉素 (µg/kg)
            Digestible protein (%)    | Digestible protein (%)
            Total cost                | Total cost
            N_A                       | N A
            CP min (%)                | CP min (%)
            Max (% DM)                | max (% DM)
            inclusion_min_kg          | min (kg)
            maxInclusion              | max
            Höchstanteil in %         | max (%)
            Inclusão máxima (%)       | max (%)
            Ввод макс. %              | max (%)
            上限(%)                    | max (%)
            """)
    void aKnownNameCountsAmongOtherWordsUnlessTheyChangeIt(String header, String meaning) {
        assertThat(labels("Feed;" + header + "~Oats;1")).containsExactly(meaning);
    }

    @Test
    void aHeadersBasisOutranksTheUsers() {
        assertThat(labels("Feed,CP (% DM),Fat (%)~Oats,11,5", Basis.AS_FED))
                .containsExactly("CP (% DM)", "Fat (% as fed)");
    }

    @Test
    void totalPhosphorusYieldsToAPlainColumnThatDiffers() {
        assertThat(labels("Feed,P (% DM),Total phosphorus (% DM)~Oats,0.1,0.3"))
                .containsExactly("P (% DM)", "Total phosphorus (% DM)");
    }
}
