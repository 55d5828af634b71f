package org.ration4j.io.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.report.page.Cell;
import org.ration4j.io.internal.report.page.Section;

/** Sections as text of at most 100 columns. Long texts are wrapped, never cut. */
final class TextGrid {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";
    private static final int NARROWEST_TEXT = 6;

    private final StringBuilder out = new StringBuilder();

    private boolean started;

    /** What has been written since the last call. */
    String take() {
        String text = out.toString();
        out.setLength(0);
        return text;
    }

    void heading(String text, char rule) {
        List<String> lines = wrap(text, WIDTH);
        out.append(started ? "\n" : "").append(String.join("\n", lines)).append('\n');
        out.append(String.valueOf(rule)
                        .repeat(lines.stream().mapToInt(TextGrid::width).max().orElse(0)))
                .append('\n');
        started = true;
    }

    /** Some sections under a heading, which may be empty. Without any, there is no heading either. */
    void page(String heading, List<Section> sections) {
        if (!heading.isEmpty() && !sections.isEmpty()) {
            heading(heading, '-');
        }
        sections.forEach(this::section);
    }

    void section(Section section) {
        if (section.isEmpty()) {
            return;
        }
        out.append('\n').append(String.join("\n", wrap(section.title(), WIDTH))).append('\n');
        if (!section.rows().isEmpty()) {
            grid(section);
        }
        for (String note : section.notes()) {
            out.append(INDENT)
                    .append(String.join("\n" + INDENT + INDENT, wrap(note, WIDTH - 2 * INDENT.length())))
                    .append('\n');
        }
    }

    private void grid(Section section) {
        int columns = section.headers().size();
        List<List<String>> cells =
                IntStream.range(0, columns).mapToObj(c -> aligned(section, c)).toList();
        int[] widths = IntStream.range(0, columns)
                .map(c -> Stream.concat(
                                cells.get(c).stream().map(Words::printable),
                                section.headers().get(c).lines())
                        .mapToInt(TextGrid::width)
                        .max()
                        .orElse(0))
                .toArray();
        boolean[] right = new boolean[columns];
        IntStream.range(0, columns).forEach(c -> right[c] = section.isNumeric(c));
        // The widest column of text gives way until the grid fits; figures only if no text can.
        while (Arrays.stream(widths).sum() + columns * INDENT.length() > WIDTH) {
            int widest = IntStream.range(0, columns)
                    .boxed()
                    .max(Comparator.comparingInt(
                            c -> widths[c] + (right[c] || widths[c] <= 2 * NARROWEST_TEXT ? 0 : WIDTH)))
                    .orElseThrow();
            widths[widest] = Math.min(WIDTH, widths[widest] - 1);
        }
        line(
                IntStream.range(0, columns)
                        .mapToObj(c -> section.headers()
                                .get(c)
                                .lines()
                                .flatMap(part -> wrap(part, widths[c]).stream())
                                .toList())
                        .toList(),
                widths,
                right);
        for (int r = 0; r < section.rows().size(); r++) {
            int row = r;
            Section.Line own = section.rows().get(r);
            if (own.style() == Section.Style.HEADING) {
                out.append(INDENT).append(own.cells().get(0)).append('\n');
                continue;
            }
            if (own.style() == Section.Style.TOTAL) {
                line(
                        Arrays.stream(widths)
                                .mapToObj(width -> List.of("-".repeat(width)))
                                .toList(),
                        widths,
                        right);
            }
            line(
                    IntStream.range(0, columns)
                            .mapToObj(c -> wrap(cells.get(c).get(row), widths[c]))
                            .toList(),
                    widths,
                    right);
        }
    }

    /** A column's cells, with its figures padded so that their decimal points line up. */
    private static List<String> aligned(Section section, int column) {
        int most = section.column(column)
                .mapToInt(cell -> cell instanceof Cell.Figure figure ? figure.tail() : 0)
                .max()
                .orElse(0);
        boolean headed = section.rows().get(0).style() == Section.Style.HEADING;
        return section.rows().stream()
                .map(row -> {
                    Cell cell = row.style() == Section.Style.HEADING
                            ? Cell.BLANK
                            : row.cells().get(column);
                    String indent = column == 0 && (headed || row.style() == Section.Style.PART) ? INDENT : "";
                    return indent + cell + (cell instanceof Cell.Figure figure ? " ".repeat(most - figure.tail()) : "");
                })
                .toList();
    }

    private void line(List<List<String>> cells, int[] widths, boolean[] right) {
        for (int part = 0; part < cells.stream().mapToInt(List::size).max().orElse(0); part++) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String text = part < cells.get(c).size() ? cells.get(c).get(part) : "";
                String padding = " ".repeat(Math.max(0, widths[c] - width(text)));
                line.append(INDENT).append(right[c] ? padding + text : text + padding);
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }

    private static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String whole = Words.printable(text);
        int start = 0;
        while (true) {
            int end = start;
            int space = -1;
            for (int used = 0; end < whole.length(); end = whole.offsetByCodePoints(end, 1)) {
                space = whole.charAt(end) == ' ' && end > start + 1 ? end : space;
                used += columns(whole.codePointAt(end));
                if (used > width && end > start) {
                    break;
                }
            }
            if (end == whole.length()) {
                lines.add(whole.substring(start));
                return lines;
            }
            lines.add(whole.substring(start, space > 0 ? space : end));
            start = space > 0 ? space + 1 : end;
        }
    }

    private static int width(String text) {
        return text.codePoints().map(TextGrid::columns).sum();
    }

    /** In a terminal, East Asian letters and emoji take two columns, and combining marks none. */
    private static int columns(int c) {
        return Character.getType(c) == Character.NON_SPACING_MARK
                ? 0
                : (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300 ? 2 : 1;
    }
}
