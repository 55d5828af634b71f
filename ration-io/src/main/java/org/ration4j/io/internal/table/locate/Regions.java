package org.ration4j.io.internal.table.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ration4j.io.internal.grid.Book;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;

/** Finds the tables of a sheet: below each other, or side by side with a gap between them. */
final class Regions {
    /** The header is sought in so many lines that are not blank. */
    private static final int HEADER_DEPTH = 100;

    /** So many cells of a line are enough to tell whether it is the header. */
    private static final int HEADER_WIDTH = 300;

    /** A line that may be the header, with the number and the share of its words that are known ones. */
    private record Candidate(View view, int line, long score, double share) {}

    private final Headers headers;

    Regions(Headers headers) {
        this.headers = headers;
    }

    /** The texts at the top and at the left of each sheet, where headers stand. */
    static Set<String> possibleHeaders(Book book) {
        Set<String> texts = new HashSet<>();
        for (Sheet sheet : book.sheets()) {
            for (View view : List.of(new View(sheet, false), new View(sheet, true))) {
                IntStream.range(0, view.lines())
                        .mapToObj(line -> view.filled(line, 0, Math.min(200, view.fields()))
                                .map(Cell::text)
                                .filter(text -> text.length() < 80 && Numeral.of(text) == null)
                                .toList())
                        .limit(30)
                        .filter(words -> words.size() > 1)
                        .limit(view.across() ? 1 : 4)
                        .forEach(texts::addAll);
            }
        }
        return texts;
    }

    List<Region> in(Sheet sheet, Optional<Boolean> across) {
        Candidate down = headerOf(new View(sheet, false));
        Candidate turned = headerOf(new View(sheet, true));
        Candidate chosen = across.orElseGet(() -> isTurned(down, turned)) ? turned : down;
        if (chosen.line() < 0) {
            return List.of();
        }
        View view = chosen.view();
        List<Region> regions = sideBySide(new Region(view, chosen.line(), view.lines(), 0, view.fields())).stream()
                .flatMap(column -> belowEachOther(column).stream())
                .toList();
        Cap.SHEETS.check(regions.size() / 8, sheet.place().toString());
        return regions;
    }

    /** Feeds such as "Lysine" look like headers, so the share that is recognised decides, not the number. */
    private boolean isTurned(Candidate down, Candidate turned) {
        boolean isLong = down.line() >= 0
                && down.view()
                        .filled(
                                down.line(),
                                0,
                                Math.min(HEADER_WIDTH, down.view().fields()))
                        .map(cell -> headers.read(cell.text()).meaning())
                        .limit(3)
                        .dropWhile(meaning -> meaning != Meaning.NAME && meaning != Meaning.SAMPLE)
                        .anyMatch(Meaning.NUTRIENT::equals);
        return !isLong && turned.share() > down.share() && turned.score() >= down.score() / 2 && hasNames(turned);
    }

    /** Some field holds words for most feeds, or is headed as their names and holds no fractions. */
    private boolean hasNames(Candidate header) {
        View view = header.view();
        return IntStream.range(0, Math.min(HEADER_WIDTH, view.fields())).anyMatch(field -> {
            boolean headed = Set.of(Meaning.NAME, Meaning.SAMPLE, Meaning.KEY)
                    .contains(
                            headers.read(view.cell(header.line(), field).text()).meaning());
            List<Cell> cells = IntStream.range(header.line() + 1, view.lines())
                    .mapToObj(line -> view.cell(line, field))
                    .filter(cell -> !cell.isBlank())
                    .limit(HEADER_WIDTH)
                    .toList();
            return 2
                            * cells.stream()
                                    .filter(cell -> Numeral.isWord(cell)
                                            || (headed && cell.text().matches("\\d+")))
                                    .count()
                    > cells.size();
        });
    }

    /** Of the lines of words above the first numbers, the one with the most known headers; else the widest. */
    private Candidate headerOf(View view) {
        Candidate best = new Candidate(view, -1, 0, 0);
        long widest = 1;
        int seen = 0;
        for (int line = 0; line < view.lines() && seen < HEADER_DEPTH; line++) {
            List<Cell> cells =
                    view.filled(line, 0, view.fields()).limit(HEADER_WIDTH).toList();
            seen += cells.isEmpty() ? 0 : 1;
            List<String> words =
                    cells.stream().filter(Numeral::isWord).map(Cell::text).toList();
            if (2 * words.size() <= cells.size() && cells.size() > 2 && best.score() > 1) {
                break;
            }
            if (cells.size() < 2
                    || 2 * words.size() <= cells.size()
                    || isUnitRow(words)
                    || !hasFiguresBelow(view, line)) {
                continue;
            }
            long score = words.stream()
                    .filter(word -> headers.read(word).isRecognised())
                    .count();
            if (score > best.score() || (best.score() == 0 && words.size() > widest)) {
                best = new Candidate(view, line, score, (double) score / words.size());
                widest = words.size();
            }
        }
        return best;
    }

    /** "% Protein", "% ADF" and "% Calcium" begin as units do, but are headers. */
    private boolean isUnitRow(List<String> words) {
        return 2 * words.stream().filter(headers::isUnit).count() > words.size() + 1
                && words.stream()
                                .map(headers::read)
                                .filter(header -> header.isContent() && header.match() != Header.Match.NONE)
                                .map(Header::name)
                                .distinct()
                                .count()
                        < 3;
    }

    /** A legend names nutrients too, but has no figures under them. */
    private boolean hasFiguresBelow(View view, int line) {
        if (!view.across() && line + 1 < view.lines()) {
            return true;
        }
        int[] fields = IntStream.range(0, Math.min(HEADER_WIDTH, view.fields()))
                .filter(field -> !view.cell(line, field).isBlank()
                        && headers.read(view.cell(line, field).text()).isNumeric())
                .toArray();
        return IntStream.range(line + 1, Math.min(view.lines(), line + 10 * HEADER_DEPTH))
                .anyMatch(below ->
                        Arrays.stream(fields).anyMatch(field -> Numeral.of(view.cell(below, field)) != null));
    }

    private List<Region> sideBySide(Region all) {
        List<Region> regions = new ArrayList<>();
        int from = 0;
        int numeric = 0;
        for (int field = 0; field < all.to(); field++) {
            Header header = headers.read(all.text(field));
            if (header.meaning() == Meaning.NAME
                    && numeric > 0
                    && all.text(field - 1).isEmpty()) {
                regions.add(new Region(all.view(), all.header(), all.end(), from, field));
                from = field;
                numeric = 0;
            }
            numeric += header.isNumeric() && header.isRecognised() ? 1 : 0;
        }
        regions.add(new Region(all.view(), all.header(), all.end(), from, all.to()));
        return regions;
    }

    /** Those that have figures. */
    private List<Region> belowEachOther(Region all) {
        List<Region> regions = new ArrayList<>();
        int header = all.header();
        boolean hasFigures = false;
        for (int line = header + 1; line < all.end(); line++) {
            if (all.hasNumbers(line)) {
                hasFigures = true;
            } else if (hasFigures && startsTable(all, line)) {
                regions.add(all.lines(header, line));
                header = line;
                hasFigures = false;
            }
        }
        if (hasFigures) {
            regions.add(all.lines(header, all.end()));
        }
        return regions;
    }

    /** "NA" is no sodium, and a group "protein" no header: neither has figures below it as its own. */
    private boolean startsTable(Region all, int line) {
        View view = all.view();
        int[] known = all.fields()
                .filter(field -> !Numeral.isUnknown(view.cell(line, field))
                        && headers.read(view.cell(line, field).text()).isRecognised())
                .toArray();
        return known.length >= 2
                && Arrays.stream(known)
                        .filter(field ->
                                headers.read(view.cell(line, field).text()).isNumeric())
                        .anyMatch(field -> IntStream.range(line + 1, Math.min(all.end(), line + HEADER_DEPTH))
                                .anyMatch(below -> Numeral.of(view.cell(below, field)) != null));
    }
}
