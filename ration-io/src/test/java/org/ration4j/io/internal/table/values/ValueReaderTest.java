package org.ration4j.io.internal.table.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.table.Steps;
import org.ration4j.io.internal.words.Header;

class ValueReaderTest {
    private static final String FORAGES =
            "Feed,CP (% DM),Na (g/kg DM),Ca~Clover,18,0.4,1.4~Vetch,19,0.5,1.1~Grass,14,1.1,0.6";

    /** What the last column is taken for, unless that is in doubt. */
    private static Optional<String> last(String lines) {
        Figures figures = new Steps(lines, Basis.DRY_MATTER).figures();
        return figures.readings()
                .get(figures.readings().size() - 1)
                .meaning()
                .filter(unused -> figures.doubts().isEmpty())
                .map(Header::toString);
    }

    @Test
    void aPureMineralProvesAUnitAndANeighbourDoesNot() {
        assertThat(last(FORAGES)).isEmpty();
        assertThat(last(FORAGES + "~Limestone,0,0,38")).contains("Ca (% DM)");
        assertThat(last(FORAGES + "~Carbonato de calcio,0,0,380")).contains("Ca (g/kg DM)");
        assertThat(last(FORAGES + "~Calcium mineral lick,0,0,38")).isEmpty();
    }

    @Test
    void oneOutlierDoesNotDropAColumn() {
        assertThat(last("Feed,CP~Bran,17~Rape,36~Lupins,33~Peas,24~Slip,4000")).contains("CP (% DM)");
        assertThat(last("Feed,CP~Bran,17~Rape,36~Lupins,33~Peas,24~Slip,400")).contains("CP (% DM)");
    }

    @Test
    void aListOfProteinMealsIsNotTakenForOneOfStraws() {
        assertThat(last("Feed,CP~Herring,70~Gluten,62~Feathers,83")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Energy_Broilers,3340,3090,2770,Energy Broilers (kcal/kg as fed)",
        "AMEn,3.34,3.09,2.77,AMEn (Mcal/kg as fed)",
        "Energy,13.9,12.9,11.6,Energy (MJ/kg as fed)",
        "CP,81,116,131,CP (g/kg as fed)"
    })
    void aHintFitsTheFigures(String header, String a, String b, String c, String hint) {
        assertThat(new Steps("Feed," + header + "~A," + a + "~B," + b + "~C," + c)
                        .figures()
                        .readings()
                        .get(1)
                        .guess()
                        .map(Header::toString))
                .contains(hint);
    }

    @Test
    void thereIsNoHintWhereNoneFits() {
        Steps steps = new Steps("Feed,Choline~A,620~B,2700");
        steps.figures();
        assertThat(steps.notes.toList()).singleElement().asString().contains("write one, in the header");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Min (%),Max (%)~A,5,40~B,0,~C,,100       | A MIN 5 % AS_FED; A MAX 40 % AS_FED |
            Max (kg),Ca (% DM)~A,3,1~B,none,2        | A MAX 3 kg AS_FED                   |
            Max (% DM),DM (%)~A,3,88~B,,30           | A MAX 3 % DRY_MATTER                |
            Max (%),DM (%)~A,3,88~B,,30              | A MAX 3 % DRY_MATTER                | LIMITS_ASSUMED
            Max~A,40~B,0                             | A MAX 40 % AS_FED; B MAX 0 % AS_FED | LIMITS_ASSUMED
            Min,Max~Oats,0,0.4~B,0,1              | Oats MAX 0.4 kg/kg AS_FED              | LIMITS_ASSUMED
            Min (%),Max (%)~A,50,40~B,0,100          | A MAX 40 % AS_FED                   | LIMITS_CROSS
            Min,Max~Salt,0.2,0.5~Oats,0,              | Salt MIN 0.2 % AS_FED; Salt MAX 0.5 % AS_FED | LIMITS_ASSUMED
            Max (%)~Salt,0.4~Premix,0.5              | Salt MAX 0.4 % AS_FED; Premix MAX 0.5 % AS_FED |
            Max (lb/ton)~A,40~B,-                     | A MAX 40 lb/short ton AS_FED        |
            Max (%)~A,-1~B,-                          |                                     | LIMIT_IMPOSSIBLE
            Min (% DM)~A,1.3~B,6.2~C,0               |                                     |
            Ca:P (% DM)~A,0.07~B,5.6                 |                                     |
            Max~A,600~B,50                           |                                     | LIMITS_UNCLEAR
            Max tilapia (% DM)~A,60~B,5                 |                                     | LIMITS_FOR_SOME
            CP (% DM),Min,Max~A,11,9,13~B,23,20,27   |                                     | LIMITS_OF_A_COLUMN
            """)
    void aColumnOfLeastOrMostLimitsTheFeedsOrSaysWhyNot(String table, String limits, NoteCode code) {
        Steps steps = new Steps("Feed," + table);
        assertThat(steps.figures().inclusions().stream()
                        .map(each -> each.feed() + " " + each.side() + " " + each.amount() + " " + each.basis())
                        .collect(Collectors.joining("; ")))
                .isEqualTo(Objects.toString(limits, ""));
        assertThat(steps.codes().stream()
                        .filter(each -> each != NoteCode.LIMITS_USED)
                        .collect(Collectors.toSet()))
                .isEqualTo(code == null ? Set.of() : Set.of(code));
    }
}
