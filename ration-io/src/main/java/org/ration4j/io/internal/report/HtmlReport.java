package org.ration4j.io.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.io.internal.source.Tables;

/** The report as one page. It has no script, and its policy forbids fetching anything. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Writes the page, period by period. */
    public static void write(Findings findings, Appendable out) throws IOException {
        String language = findings.words().locale().toLanguageTag();
        out.append(Markup.of(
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
                        %s""",
                        language,
                        findings.title(),
                        styleSheet(),
                        Markup.join(findings.alerts().stream()
                                .map(alert -> Markup.of("<div class=\"conflict\">%s</div>\n", section(alert)))))
                .html());
        for (PeriodFindings period : findings.periods()) {
            out.append(period(period).html());
        }
        out.append(Markup.of(
                        "<div class=\"flow\">%s</div>\n</body>\n</html>\n",
                        Markup.join(PlanSections.of(findings, true).stream().map(HtmlReport::section)))
                .html());
    }

    private static Markup styleSheet() {
        try (InputStream in = Tables.resource(HtmlReport.class, "report.css")) {
            return new Markup(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Markup period(PeriodFindings period) {
        Charts charts = new Charts(period);
        List<Section> farmer = FarmerSections.of(period);
        Markup mix = period.last().map(charts::composition).orElse(Markup.NONE);
        return Markup.of(
                "<article>%s<div class=\"flow\">\n%s%s%s</div>%s</article>\n",
                period.heading().isEmpty() ? Markup.NONE : Markup.of("<h2>%s</h2>", period.heading()),
                Markup.join(farmer.stream().limit(1).map(HtmlReport::section)),
                mix,
                Markup.join(farmer.stream().skip(1).map(HtmlReport::section)),
                period.solved().isEmpty() ? section(PracticeSections.of(period)) : forTheAdviser(period, charts));
    }

    private static Markup forTheAdviser(PeriodFindings period, Charts charts) {
        AdviserSections sections = new AdviserSections(period);
        return Markup.of(
                "<div class=\"adviser\"><h2>%s</h2><div class=\"flow\">\n%s%s</div></div>",
                period.all().words().word("report.adviser"),
                Markup.join(Stream.of(
                        section(sections.rations()),
                        section(PracticeSections.of(period)),
                        charts.goals(),
                        section(sections.goals()),
                        section(sections.limits()),
                        charts.costOfBalance(),
                        charts.priceRanges())),
                Markup.join(period.all().stages().stream().map(stage -> section(sections.shadowPrices(stage)))));
    }

    private static Markup section(Section section) {
        List<String> kinds = IntStream.range(0, section.headers().size())
                .mapToObj(c -> section.isNumeric(c) ? "n" : "t")
                .toList();
        Markup head = Markup.join(IntStream.range(0, kinds.size())
                .mapToObj(c -> Markup.of(
                        "<th class=\"%s\">%s</th>",
                        kinds.get(c),
                        Markup.join(section.headers().get(c).lines().map(line -> Markup.of("%s\n", line))))));
        Markup body = Markup.join(section.rows().stream()
                .map(row -> Markup.of(
                        "<tr>%s</tr>\n",
                        Markup.join(IntStream.range(0, kinds.size())
                                .mapToObj(c -> Markup.of("<td class=\"%s\">%s</td>", kinds.get(c), row.get(c)))))));
        return section.isEmpty()
                ? Markup.NONE
                : Markup.of(
                        "<section><h3>%s</h3>%s%s</section>\n",
                        section.title(),
                        section.rows().isEmpty()
                                ? Markup.NONE
                                : Markup.of(
                                        "<div class=\"scroll\"><table><thead><tr>%s</tr></thead><tbody>\n%s</tbody></table></div>",
                                        head, body),
                        Markup.join(section.notes().stream().map(note -> Markup.of("<p>%s</p>", note))));
    }
}
