package org.ration4j.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ration4j.warning.Warning;

/** A column that is read by its figures or its neighbours draws a warning until the problem confirms it. */
class AssumedColumnsTest {
    @TempDir
    private Path folder;

    private List<Warning> warnings(String protein, String columns) throws IOException {
        Files.writeString(folder.resolve("feeds.csv"), """
                Feed,DM (%),NDF (% DM),Ca (% DM),P (% DM),PROTEIN,Price
                Hay,88,60,0.5,0.25,11,0.15
                Barley,88,19,0.08,0.37,12,0.2
                Soya,89,12,0.35,0.7,50,0.45
                """.replace("PROTEIN", protein));
        Path problem = Files.writeString(folder.resolve("problem.yaml"), """
                format: 1
                feeds: {table: feeds.csv, columns: {COLUMNS}}
                limits: [{of: CP, min: 2 kg}]
                """.replace("COLUMNS", columns));
        return ProblemFile.reader().read(problem).warnings();
    }

    @Test
    void proteinWithoutAUnitIsTakenInPerCent() throws IOException {
        assertThat(warnings("CP (DM)", "")).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("unit-assumed");
            assertThat(warning.message()).contains("CP (% DM)");
        });
        assertThat(warnings("CP (DM)", "CP (DM): CP (% DM)")).isEmpty();
    }

    @Test
    void proteinWithoutABasisIsTakenOfDryMatterLikeTheOtherColumns() throws IOException {
        assertThat(warnings("CP (%)", "")).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("basis-assumed");
            assertThat(warning.message()).contains("CP (% DM)");
        });
        assertThat(warnings("CP (%)", "CP (%): CP (% DM)")).isEmpty();
    }
}
