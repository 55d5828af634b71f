package org.ration4j.io.internal.table.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.table.Steps;
import org.ration4j.io.internal.words.Header;

class LocatorTest {
    private static final String PRICED = "Feed,CP (% DM),NDF (% DM),Price (EUR/t)~Oats,11,30,190~Peas,23,14,310~";

    private static List<String> names(String lines) {
        return new Steps(lines)
                .located().stream().flatMap(table -> table.names().stream()).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "na", "N/A", "n/a", "-"})
    void aRowOfUnknownsIsAFeedAndStartsNoTable(String unknown) {
        assertThat(new Steps("Feed,Type,CP,NDF~Oats,grain,11,30~Lupins,protein,?,?~Peas,protein,23,14"
                                .replace("?", unknown))
                        .located())
                .singleElement()
                .extracting(Located::names)
                .isEqualTo(List.of("Oats", "Lupins", "Peas"));
    }

    @Test
    void aSecondRowOfHeadersStartsATable() {
        assertThat(new Steps("Feed,CP,Na~Oats,11,0.1~Feed,Na,CP~Salt,39,0").located())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sum grass", "SD", "Total Dairy 18", "CV"})
    void aRowWithAPriceAndAFullAnalysisIsAFeedWhateverItIsCalled(String name) {
        assertThat(names(PRICED + name + ",15,55,60")).containsExactly("Oats", "Peas", name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sum grass,34,44,500",
                "SD,8.5,11.3,84.9",
                "SD,2,3,",
                "Sum grass,15,,60",
                "Total,15,55,60",
                "Total cost,15,55,60",
                "Mean,15,55,60~SD,1,2,3"
            })
    void aRowThatRestatesOthersOrLacksFiguresIsNone(String row) {
        assertThat(names(PRICED + row)).containsExactly("Oats", "Peas");
    }

    @Test
    void requirementsAreNoFeeds() {
        Steps below = new Steps(PRICED + "~Stage,CP (% DM),NDF (% DM),~Starter,22,10,~Grower,19,12,");
        assertThat(below.located()).singleElement().extracting(Located::names).isEqualTo(List.of("Oats", "Peas"));
        assertThat(below.codes()).contains(NoteCode.REQUIREMENTS);
        assertThatThrownBy(() -> names("Stage,CP,Ca~Starter,22,1~Grower,19,0.9"))
                .hasMessageContaining("what animals need");
        assertThat(names("Feed,CP,Ca~Starter,22,1~Grower,19,0.9")).containsExactly("Starter", "Grower");
    }

    @Test
    void aTableIsTurnedOnlyIfThatGivesItsFeedsNames() {
        assertThatThrownBy(() -> names("Fat,0.65,6.7,827~Starch,0.25,2.3,250~Sugar,1.17,10.9,879~Lysine,0.35,3.9,451"))
                .hasMessageContaining("no headers");
        assertThat(names("Sample,101,102~Fat,3,4~Starch,60,40")).containsExactly("101", "102");
    }

    @Test
    void namesAreNoColumnOfYesAndNo() {
        assertThat(names("id,CP,NDF,is_fat~1,11,30,FALSE~2,23,14,TRUE")).containsExactly("1", "2");
    }

    @Test
    void aColumnOfUnitsPartsItsNutrientByThem() {
        assertThat(new Steps("Feed,CP,CP_Unit~Oats,11,%~Peas,230,g/kg~Rye,NA,NA")
                        .located()
                        .get(0)
                        .fields(Header.Meaning.CONTENT))
                .extracting(field -> field.heading().units() + " "
                        + field.filled().map(Cell::text).toList())
                .containsExactly("% [11]", "g/kg [230]");
    }
}
