package org.ration4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.wgp.TwoStep;

/** Runs each example, and looks for a line that shows it got to the end. */
class ExamplesTest {
    static String output(Class<?> example) throws ReflectiveOperationException {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            example.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
        return printed.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PaperDemo     | 470.13       488.93       503.58
            WhyThisRation | Better hay is worth
            WhyNoRation   | The first of these gives
            WhatIf        | cent buy a penalty of
            Steers        | Cheapest gain
            Cows          | At most 440 g of methane
            Pigs          | A kg of gain takes
            PoultryBatch  | Protein reaches 21 % in 95.0 % of batches
            DairyGroup    | Balanced:
            EveryDay      | 100 of 100 farms have a ration
            DogFood       | at least 60 g/1000 kcal (ME), binds
            FromFiles     | Whole plan
            Host          | at least 17 % (DM)
            OwnModel      | 500-600 kg: 91.05 MJ
            """)
    void runs(String example, String line) throws ReflectiveOperationException {
        assertThat(output(Class.forName("org.ration4j.examples." + example))).contains(line);
    }

    @Test
    void noExampleFileLooksLikeASlip() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("problems"))) {
            List<Path> problems =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(problems)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Report.of(
                                            TwoStep.create(),
                                            ProblemFile.reader().read(file))
                                    .warnings())
                            .allMatch(warning -> warning.code().matches("needs-premix|too-much-fibre")));
        }
    }
}
