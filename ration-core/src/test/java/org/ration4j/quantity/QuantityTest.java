package org.ration4j.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource({
        "1, Mcal, MJ, 4.184",
        "3000, kcal/kg, MJ/kg, 12.552",
        "12, %, g/kg, 120",
        "1, cwt, kg, 45.359237",
        "5, mg/kg, ppm, 5",
        "2, kIU/kg, IU/g, 2",
        "250, ug, mg, 0.25"
    })
    void unitsConvert(double value, String from, String to, double expected) {
        assertThat(Quantity.of(value, Unit.parse(from)).in(Unit.parse(to)))
                .isCloseTo(expected, withinPercentage(1e-10));
    }

    @Test
    void aCountConvertsToNothingElse() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quantity.of(1, Unit.parse("pt")).in(Unit.INTERNATIONAL_UNIT))
                .withMessage("1 pt is count of pt and cannot be given as count of IU; convert it to a unit such as IU");
    }
}
