package org.ration4j.warning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.ration4j.internal.message.Catalogue;
import org.ration4j.internal.warning.WarningCode;

class WarningTest {
    @Test
    void theCodesAreThoseOfTheCatalogue() {
        assertThat(Arrays.stream(WarningCode.values()).map(code -> "warning." + code))
                .containsExactlyInAnyOrderElementsOf(Catalogue.ENGLISH.keySet().stream()
                        .filter(key -> key.startsWith("warning."))
                        .toList());
    }

    @Test
    void aWarningOfOnesOwnKeepsItsSentenceAsText() {
        Warning bloat = Warning.own("acme.bloat", "Over {0} of [wet] clover.", "Clover");
        assertThat(bloat.message()).isEqualTo("Over {0} of [wet] clover.");
        assertThat(bloat.subjects()).containsExactly("Clover");
    }

    @Test
    void itCannotTakeACodeThatALaterReleaseMayUse() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Warning.own("bloat", "Too much clover."))
                .withMessageContaining("'acme.bloat'");
    }
}
