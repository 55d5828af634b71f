package org.ration4j.io.internal.report;

import java.io.IOException;
import java.util.stream.Stream;

/** The report as text. */
public final class TextReport {
    private TextReport() {}

    /** Writes it period by period, with lines that end in a line feed. */
    public static void write(Findings findings, Appendable out) throws IOException {
        TextGrid text = new TextGrid();
        text.heading(findings.title(), '=');
        findings.alerts().forEach(text::section);
        for (PeriodFindings period : findings.periods()) {
            if (!period.heading().isEmpty()) {
                text.heading(period.heading(), '-');
            }
            FarmerSections.of(period).forEach(text::section);
            AdviserSections adviser = new AdviserSections(period);
            Stream.of(adviser.rations(), PracticeSections.of(period), adviser.goals(), adviser.limits())
                    .forEach(text::section);
            out.append(text.take());
        }
        PlanSections.of(findings, false).forEach(text::section);
        out.append(text.take());
    }
}
