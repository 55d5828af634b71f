package org.ration4j.examples;

import java.io.IOException;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.wgp.TwoStep;

/** Reads a problem file that uses stock, steps, confidence and comparisons, and prints its report. */
public final class FromFiles {
    private FromFiles() {}

    /** Runs the example. */
    public static void main(String[] args) throws IOException {
        ProblemFile file = ProblemFile.reader().read(FromFiles.class, "/problems/mill/pig-feeds.yaml");
        Report report = Report.of(TwoStep.create(), file);
        System.out.print(report.toText());
    }
}
