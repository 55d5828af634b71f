package org.ration4j.io.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Builds a {@link Section} column by column, with a row for each item. A column that stays blank is left out. */
public final class Grid<T> {
    private final List<T> items;
    private final List<String> headers = new ArrayList<>();
    private final List<List<Cell>> columns = new ArrayList<>();
    private Function<T, Section.Style> style = item -> Section.Style.PLAIN;
    private Function<T, String> heading = item -> "";

    private Grid(List<T> items) {
        this.items = items;
    }

    /** With a first column that names the items. */
    public static <T> Grid<T> of(List<T> items, String header, Function<T, String> name) {
        return new Grid<>(items).text(header, name);
    }

    /** Adds a column of words. */
    public Grid<T> text(String header, Function<T, String> text) {
        return cells(header, item -> Optional.of(new Cell.Text(text.apply(item))));
    }

    Grid<T> cells(String header, Function<T, Optional<? extends Cell>> cell) {
        return add(header, column(cell));
    }

    /** Adds a column of figures of unlike things, each in its own unit. */
    Grid<T> unlike(String header, Figures figures, Function<T, Optional<? extends Cell>> cell) {
        return add(header, figures.evened(column(cell)));
    }

    private List<Cell> column(Function<T, Optional<? extends Cell>> cell) {
        return items.stream()
                .map(item -> cell.apply(item).map(Cell.class::cast).orElse(Cell.BLANK))
                .toList();
    }

    private Grid<T> add(String header, List<Cell> column) {
        if (columns.isEmpty() || !column.stream().allMatch(Cell.BLANK::equals)) {
            headers.add(header);
            columns.add(column);
        }
        return this;
    }

    /** Adds a column of like figures, all in one unit and to the same places. NaN is a blank. */
    Grid<T> figures(String header, Figures.Alike format, ToDoubleFunction<T> value) {
        DoubleFunction<Cell.Figure> figure = format.forAll(
                items.stream().mapToDouble(value).filter(Double::isFinite).toArray());
        return cells(
                header,
                item -> Optional.of(value.applyAsDouble(item))
                        .filter(Double::isFinite)
                        .map(figure::apply));
    }

    /** Adds some columns, if they apply. */
    Grid<T> when(boolean applies, UnaryOperator<Grid<T>> more) {
        return applies ? more.apply(this) : this;
    }

    Grid<T> styled(Function<T, Section.Style> ofItem) {
        style = ofItem;
        return this;
    }

    /** The last item is the total. */
    Grid<T> totalled() {
        return styled(item -> item.equals(items.get(items.size() - 1)) ? Section.Style.TOTAL : Section.Style.PLAIN);
    }

    /** With a heading wherever this changes. */
    Grid<T> grouped(Function<T, String> ofItem) {
        heading = ofItem;
        return this;
    }

    /** The finished section. */
    public Section titled(String title, List<String> notes) {
        List<Section.Line> rows = new ArrayList<>();
        String last = "";
        for (int r = 0; r < items.size(); r++) {
            int row = r;
            String own = heading.apply(items.get(r));
            if (!own.equals(last)) {
                rows.add(new Section.Line(Section.Style.HEADING, List.of(new Cell.Text(own))));
            }
            last = own;
            rows.add(new Section.Line(
                    style.apply(items.get(r)),
                    columns.stream().map(column -> column.get(row)).toList()));
        }
        return new Section(title, headers, rows, notes);
    }

    Section titled(String title) {
        return titled(title, List.of());
    }
}
