package org.ration4j.io.internal.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.page.Cell;
import org.ration4j.io.internal.report.page.Pages;
import org.ration4j.io.internal.report.page.Section;
import org.ration4j.io.internal.report.view.PeriodView;

/** The report as one page. It has no script, and its policy forbids fetching anything. */
public final class HtmlReport {
    /** A grid of more characters than these does not fit half of a desktop's page. */
    private static final int HALF_A_PAGE = 66;

    /** With more periods than these, a list of them is no help. */
    private static final int MOST_LINKS = 60;

    private HtmlReport() {}

    /** Writes the page, period by period. */
    public static void write(Pages pages, Appendable out) throws IOException {
        out.append(head(pages).html());
        Iterable<PeriodView> periods = () -> pages.plan().periods().iterator();
        for (PeriodView period : periods) {
            out.append(forTheFarmer(pages, period).html());
        }
        for (PeriodView period : periods) {
            out.append(forTheAdviser(pages, period).html());
        }
        out.append(Markup.of("%s</body>\n</html>\n", flow(sections(pages.end(true))))
                .html());
    }

    private static Markup head(Pages pages) {
        return Markup.of(
                """
                <!DOCTYPE html>
                <html lang="%s">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                <h1>%2$s</h1>
                %s%s%s""",
                pages.figures().words().locale().toLanguageTag(),
                pages.title(),
                new Markup(DataFile.text(HtmlReport.class.getResourceAsStream("report.css"))),
                Markup.join(pages.alerts().stream()
                        .map(alert -> Markup.of("<div class=\"conflict\">%s</div>\n", section(alert)))),
                flow(sections(pages.summary())),
                links(pages));
    }

    private static Markup links(Pages pages) {
        int count = pages.plan().plan().periods().size();
        List<PeriodView> fed = count < 2 || count > MOST_LINKS
                ? List.of()
                : pages.plan()
                        .periods()
                        .filter(period -> period.toFeed().isPresent())
                        .toList();
        Wording words = pages.figures().words();
        return fed.isEmpty()
                ? Markup.NONE
                : Markup.of(
                        "<nav>%s<a href=\"#advice-%s\">%s</a></nav>\n",
                        Markup.join(fed.stream()
                                .map(period -> Markup.of(
                                        "<a href=\"#period-%s\">%s</a> ",
                                        period.index(), words.name(period.period())))),
                        fed.get(0).index(),
                        words.word("report.adviser"));
    }

    private static Markup forTheFarmer(Pages pages, PeriodView period) {
        String heading = pages.heading(period);
        return period.toFeed()
                .map(ration -> Markup.of(
                        "<article id=\"period-%s\">%s%s%s</article>\n",
                        period.index(),
                        heading.isEmpty() ? Markup.NONE : Markup.of("<h2>%s</h2>", heading),
                        flow(
                                sections(pages.keyFigures(period)),
                                new Charts(period, pages.figures()).composition(ration),
                                sections(pages.ration(period)),
                                sections(pages.supply(period))),
                        Markup.join(pages.load(period).stream()
                                .map(sheet -> Markup.of("<div class=\"load\">%s</div>", section(sheet))))))
                .orElse(Markup.NONE);
    }

    private static Markup forTheAdviser(Pages pages, PeriodView period) {
        Charts charts = new Charts(period, pages.figures());
        Markup body = period.solved().isEmpty()
                ? flow(sections(pages.advice(period)))
                : flow(
                        sections(pages.advice(period)),
                        charts.goals(),
                        charts.costOfBalance(),
                        charts.priceRanges(),
                        sections(pages.shadowPrices(period)));
        return body.equals(Markup.NONE)
                ? body
                : Markup.of(
                        "<article class=\"adviser\" id=\"advice-%s\"><h2>%s</h2>%s</article>\n",
                        period.index(), pages.adviserHeading(period), body);
    }

    private static Markup flow(Markup... parts) {
        Markup all = Markup.join(Stream.of(parts));
        return all.equals(Markup.NONE) ? all : Markup.of("<div class=\"flow\">\n%s</div>\n", all);
    }

    private static Markup sections(List<Section> sections) {
        return Markup.join(sections.stream().map(HtmlReport::section));
    }

    private static Markup section(Section section) {
        return Markup.of(
                "<section%s><h3>%s</h3>%s%s</section>\n",
                new Markup(width(section) > HALF_A_PAGE ? " class=\"wide\"" : ""),
                section.title(),
                section.rows().isEmpty() ? Markup.NONE : table(section),
                Markup.join(section.notes().stream().map(note -> Markup.of("<p>%s</p>", note))));
    }

    /** In characters, if words break at their spaces and figures do not. */
    private static int width(Section section) {
        ToIntFunction<String> longestWord = text -> Arrays.stream(text.split("\\s", -1))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return IntStream.range(0, section.headers().size())
                .map(c -> 2
                        + Math.max(
                                longestWord.applyAsInt(section.headers().get(c)),
                                section.column(c)
                                        .mapToInt(cell -> cell instanceof Cell.Text
                                                ? Math.min(cell.toString().length(), 14)
                                                : cell.toString().length())
                                        .max()
                                        .orElse(0)))
                .sum();
    }

    private static Markup table(Section section) {
        List<String> kinds = IntStream.range(0, section.headers().size())
                .mapToObj(c -> section.isNumeric(c) ? "n" : "t")
                .toList();
        Markup head = Markup.join(IntStream.range(0, kinds.size())
                .mapToObj(c -> Markup.of(
                        "<th class=\"%s\">%s</th>",
                        kinds.get(c),
                        Markup.join(section.headers().get(c).lines().map(line -> Markup.of("%s\n", line))))));
        return Markup.of(
                "<div class=\"scroll\"><table><thead><tr>%s</tr></thead><tbody>\n%s</tbody></table></div>",
                head, Markup.join(section.rows().stream().map(row -> row(row, kinds))));
    }

    /** Joined by hand, as a report may have a million cells. */
    private static Markup row(Section.Line row, List<String> kinds) {
        if (row.style() == Section.Style.HEADING) {
            return Markup.of(
                    "<tr class=\"heading\"><th colspan=\"%s\">%s</th></tr>\n",
                    kinds.size(), row.cells().get(0));
        }
        StringBuilder html = new StringBuilder(
                row.style() == Section.Style.PLAIN
                        ? "<tr>"
                        : row.style() == Section.Style.TOTAL ? "<tr class=\"total\">" : "<tr class=\"part\">");
        for (int c = 0; c < kinds.size(); c++) {
            Markup cell = row.cells().get(c) instanceof Cell.Bar bar
                    ? Charts.bar(bar)
                    : Markup.text(row.cells().get(c).toString());
            html.append("<td class=\"")
                    .append(kinds.get(c))
                    .append("\">")
                    .append(cell.html())
                    .append("</td>");
        }
        return new Markup(html.append("</tr>\n").toString());
    }
}
