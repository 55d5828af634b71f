package org.ration4j.io.internal.table.locate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.Vocabulary;

/** Reads the head of a table: its row of headers, the rows of units below that, the headings above it, and any legend. */
final class HeadReader {
    /** So many lines above the headers may be headings. */
    private static final int HEADINGS = 2;

    private static final int LEGEND_DEPTH = 200;

    private final Region region;
    private final View view;
    private final Headers headers;
    private final List<Integer> unitLines;
    private final List<Integer> linesAbove;

    private HeadReader(Region region, Headers headers, List<Integer> unitLines, List<Integer> linesAbove) {
        this.region = region;
        this.view = region.view();
        this.headers = headers;
        this.unitLines = unitLines;
        this.linesAbove = linesAbove;
    }

    static Head read(Region region, Headers headers) {
        // A header that is merged downwards stands again in the rows below it.
        Set<String> titles = region.fields().mapToObj(region::text).collect(Collectors.toSet());
        List<Integer> unitLines = new ArrayList<>();
        int body = region.header() + 1;
        for (; body < region.end() && !region.hasNumbers(body); body++) {
            if (region.filled(body).anyMatch(cell -> headers.isUnit(cell.text()))) {
                unitLines.add(body);
            } else if (!region.filled(body).allMatch(cell -> titles.contains(cell.text()))) {
                break;
            }
        }
        return new HeadReader(region, headers, unitLines, linesAbove(region, headers)).head(body);
    }

    /** The nearest first. Bases over their columns count even across a title. */
    private static List<Integer> linesAbove(Region region, Headers headers) {
        IntStream adjoining = IntStream.iterate(
                        region.header() - 1, line -> line >= 0 && spansColumns(region, line), line -> line - 1)
                .limit(HEADINGS);
        IntStream bases = IntStream.range(Math.max(0, region.header() - 2 * HEADINGS), region.header())
                .filter(line -> spansColumns(region, line)
                        && region.filled(line)
                                .allMatch(cell ->
                                        headers.grammar().basis(cell.text()).isPresent()));
        return IntStream.concat(adjoining, bases).boxed().distinct().toList();
    }

    /** A title stands alone at the start of its line; headings stand over their columns. */
    private static boolean spansColumns(Region region, int line) {
        int first = region.fields()
                .filter(field -> !region.text(field).isEmpty())
                .findFirst()
                .orElse(0);
        return !region.hasNumbers(line)
                && region.view().filled(line, first + 1, region.to()).findAny().isPresent();
    }

    private Head head(int body) {
        Map<String, String> legend = legend(body);
        return new Head(
                region,
                Stream.of(List.of(region.header()), unitLines, linesAbove)
                        .flatMap(List::stream)
                        .collect(Collectors.toSet()),
                body,
                region.fields().mapToObj(field -> heading(field, legend)).toList());
    }

    /** A legend stands beyond a blank column, or below the feeds: "NDF (% DM)", "ME metabolisable energy (MJ/kg DM)". */
    private Map<String, String> legend(int body) {
        int beside = region.fields()
                .skip(2)
                .filter(field -> title(field).isEmpty())
                .findFirst()
                .orElse(region.to());
        Map<String, String> legend = new HashMap<>();
        IntStream.range(body, Math.min(region.end(), body + LEGEND_DEPTH))
                .boxed()
                .flatMap(line -> view.filled(line, region.hasNumbers(line) ? beside : region.from(), region.to())
                        .limit(3))
                .map(Cell::text)
                .filter(text -> Numeral.of(text) == null
                        && headers.grammar().qualifier(text).hasWholeUnit())
                .forEach(text -> legend.putIfAbsent(Vocabulary.key(text.split("[\\s(:=,]", -1)[0]), text));
        return legend;
    }

    /** Where the row of headers has a gap or just a unit, a known header right above it counts. */
    private String title(int field) {
        String above =
                linesAbove.isEmpty() ? "" : view.cell(linesAbove.get(0), field).text();
        String own = subheader(field).orElse(region.text(field));
        boolean nameless = !above.isEmpty()
                && (own.isEmpty()
                        || (headers.isUnit(own)
                                && Vocabulary.key(headers.read(own).name()).isEmpty()));
        return nameless && headers.read(above).isRecognised() ? (above + " " + own).strip() : own;
    }

    /** A known header among the units, below what is then only a heading. */
    private Optional<String> subheader(int field) {
        return unitLines.stream()
                .map(line -> view.cell(line, field).text())
                .filter(text -> !headers.isUnit(text)
                        && headers.read(text).isContent()
                        && headers.read(text).isRecognised())
                .filter(text -> !headers.read(region.text(field)).isRecognised())
                .findFirst();
    }

    private Heading heading(int field, Map<String, String> legend) {
        String title = title(field);
        String units = unitLines.stream()
                .map(line -> view.cell(line, field))
                .filter(cell -> !Numeral.isUnknown(cell)
                        && !cell.text().equals(title)
                        && !Vocabulary.key(cell.text().replace('%', 'p')).isEmpty())
                .map(Cell::text)
                .collect(joining(" "));
        Stream<Integer> headings =
                Stream.concat(subheader(field).stream().map(unused -> region.header()), linesAbove.stream());
        List<String> defaults = Stream.concat(
                        headings.map(line -> above(line, field)), Stream.ofNullable(legend.get(Vocabulary.key(title))))
                .filter(text -> !text.isEmpty()
                        && !text.equals(title)
                        && !headers.lexicon().has(text, Role.DOUBT))
                .toList();
        return new Heading(title, units, defaults);
    }

    /** A heading holds up to the next one, unless it is merged over its columns or is the header of its own. */
    private String above(int line, int field) {
        for (int at = field; at >= region.from(); at--) {
            String text = view.cell(line, at).text();
            if (!text.isEmpty()) {
                boolean ends = view.isMerged(line, at) || title(at).equals(text) || at == region.from();
                return at == field || !ends ? text : "";
            }
        }
        return "";
    }
}
