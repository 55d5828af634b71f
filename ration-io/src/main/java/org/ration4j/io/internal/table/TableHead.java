package org.ration4j.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.Vocabulary;

/** The head of a table: its row of headers, the rows of units below that, the headings above it, and any legend. */
final class TableHead {
    private static final int HEADINGS = 2;
    private static final int LEGEND_DEPTH = 200;

    private final Region region;
    private final View view;
    private final Headers headers;
    private final List<Integer> unitLines = new ArrayList<>();
    private final List<Integer> linesAbove = new ArrayList<>();
    private final Map<String, String> legend = new HashMap<>();
    private final int body;

    TableHead(Region region, Headers headers) {
        this.region = region;
        this.view = region.view();
        this.headers = headers;
        int line = region.header() + 1;
        for (; line < region.end() && !region.hasNumbers(line, line + 1); line++) {
            if (cells(line).anyMatch(cell -> headers.isUnit(cell.text()))) {
                unitLines.add(line);
            } else if (!cells(line).allMatch(cell -> isTitle(cell.text()))) {
                break;
            }
        }
        this.body = line;
        for (int above = region.header() - 1;
                above >= Math.max(0, region.header() - HEADINGS) && spansColumns(above);
                above--) {
            linesAbove.add(above);
        }
        // Bases over their columns count even across a title.
        IntStream.range(Math.max(0, region.header() - 2 * HEADINGS), region.header())
                .filter(above -> !linesAbove.contains(above)
                        && spansColumns(above)
                        && cells(above)
                                .allMatch(cell ->
                                        headers.grammar().basis(cell.text()).isPresent()))
                .forEach(linesAbove::add);
        readLegend();
    }

    private Stream<Cell> cells(int line) {
        return view.filled(line, region.from(), region.to());
    }

    /** A header that is merged downwards stands again in the rows below it. */
    private boolean isTitle(String text) {
        return IntStream.range(region.from(), region.to())
                .anyMatch(field -> region.text(field).equals(text));
    }

    /** A title stands alone at the start of its line; headings stand over their columns. */
    private boolean spansColumns(int line) {
        int first = IntStream.range(region.from(), region.to())
                .filter(field -> !region.text(field).isEmpty())
                .findFirst()
                .orElse(0);
        return !region.hasNumbers(line, line + 1)
                && view.filled(line, first + 1, region.to()).findAny().isPresent();
    }

    /** A legend stands beyond a blank column, or below the feeds: "NDF (% DM)", "ME metabolisable energy (MJ/kg DM)". */
    private void readLegend() {
        int beside = IntStream.range(region.from() + 2, region.to())
                .filter(field -> title(field).isEmpty())
                .findFirst()
                .orElse(region.to());
        for (int line = body; line < Math.min(region.end(), body + LEGEND_DEPTH); line++) {
            view.filled(line, region.hasNumbers(line, line + 1) ? beside : region.from(), region.to())
                    .limit(3)
                    .map(Cell::text)
                    .forEach(text -> {
                        if (Numeral.of(text) == null
                                && headers.grammar().qualifier(text).hasWholeUnit()) {
                            legend.putIfAbsent(Vocabulary.key(text.split("[\\s(:=,]", -1)[0]), text);
                        }
                    });
        }
    }

    Region region() {
        return region;
    }

    /** The first line below the head. */
    int body() {
        return body;
    }

    /** The lines that say something of single columns. */
    Stream<Integer> lines() {
        return Stream.of(List.of(region.header()), unitLines, linesAbove).flatMap(List::stream);
    }

    /** Where the row of headers has a gap or just a unit, a known header right above it counts. */
    String title(int field) {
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

    /** A field of the sheet, for the feeds on these lines. */
    Field field(int field, int[] lines) {
        String title = title(field);
        String units = unitLines.stream()
                .map(line -> view.cell(line, field))
                .filter(cell -> !Numeral.isUnknown(cell)
                        && !cell.text().equals(title)
                        && !Vocabulary.key(cell.text().replace('%', 'p')).isEmpty())
                .map(Cell::text)
                .collect(joining(" "));
        List<String> defaults = Stream.concat(
                        Stream.concat(subheader(field).stream().map(unused -> region.header()), linesAbove.stream())
                                .map(line -> above(line, field)),
                        Stream.ofNullable(legend.get(Vocabulary.key(title))))
                .filter(text -> !text.isEmpty()
                        && !text.equals(title)
                        && !headers.lexicon().has(text, Role.DOUBT))
                .toList();
        return new Field(view, title, units, defaults, view.fieldPlace(field), field, lines);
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
