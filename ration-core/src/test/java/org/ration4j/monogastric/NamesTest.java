package org.ration4j.monogastric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Unit;

class NamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SID Lys                  | Lys          | true  | ANYONE
            dLys                     | Lys          | true  | ANYONE
            dig. Lys                 | Lys          | true  | ANYONE
            Digestible lysine, swine | Lys          | true  | PIG
            Lysine                   | Lys          | false | ANYONE
            Total Lys                | Lys          | false | ANYONE
            M+C                      | Met+Cys      | false | ANYONE
            dM+C                     | Met+Cys      | true  | ANYONE
            SID TSAA poultry         | Met+Cys      | true  | POULTRY
            avP                      | available P  | false | ANYONE
            Non-phytate P            | available P  | false | ANYONE
            STTD P                   | digestible P | false | ANYONE
            dP                       | digestible P | false | ANYONE
            P                        | P            | false | ANYONE
            AMEn                     | ME           | false | POULTRY
            ME pig                   | ME           | false | PIG
            ME layers                | ME           | false | HEN
            ME                       | ME           | false | ANYONE
            """)
    void aColumnIsKnownByItsUsualNames(String name, String word, boolean isDigestible, Names.Whose whose) {
        assertThat(Names.of(Nutrient.of(name, Unit.GRAM))).isEqualTo(new Names.Meaning(word, isDigestible, whose));
    }
}
