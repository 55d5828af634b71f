package org.ration4j.io.internal.report;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.ration4j.io.internal.report.page.Pages;
import org.ration4j.io.internal.report.view.PeriodView;

/** The report as text. */
public final class TextReport {
    private TextReport() {}

    /** Writes it period by period, with lines that end in a line feed. */
    public static void write(Pages pages, Appendable out) throws IOException {
        TextGrid text = new TextGrid();
        text.heading(pages.title(), '=');
        Stream.of(pages.alerts(), pages.summary()).flatMap(List::stream).forEach(text::section);
        Iterable<PeriodView> periods = () -> pages.plan().periods().iterator();
        for (PeriodView period : periods) {
            text.page(
                    pages.heading(period),
                    Stream.of(pages.keyFigures(period), pages.ration(period), pages.supply(period), pages.load(period))
                            .flatMap(List::stream)
                            .toList());
            out.append(text.take());
        }
        for (PeriodView period : periods) {
            text.page(pages.adviserHeading(period), pages.advice(period));
            out.append(text.take());
        }
        pages.end(false).forEach(text::section);
        out.append(text.take());
    }
}
