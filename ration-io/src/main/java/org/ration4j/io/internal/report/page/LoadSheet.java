package org.ration4j.io.internal.report.page;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.view.Load;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * What to load, for whoever stands at the mixer.
 *
 * @param name the period's; may be empty
 * @param load the amounts
 * @param figures how they are written
 */
public record LoadSheet(String name, Load load, Figures figures) {

    /** A feed, or a part of the premix above it, which the scale does not count again. */
    public record Entry(String name, double kilograms, double shareOfLine, Load.Line line, boolean isPart) {}

    public List<Entry> entries() {
        return load.lines().stream()
                .flatMap(line -> Stream.concat(
                        Stream.of(new Entry(line.portion().feed().name(), line.kilograms(), 1, line, false)),
                        line.portion().parts().entrySet().stream()
                                .map(part -> new Entry(
                                        part.getKey(),
                                        part.getValue().base() * line.kilograms(),
                                        part.getValue().base(),
                                        line,
                                        true))))
                .toList();
    }

    /** Without its size. */
    public String heading() {
        return figures.words().say(name.isEmpty() ? Message.of("load.title") : Message.of("load.title", name));
    }

    /** The places to which the scale is read. */
    public int decimals() {
        return weighed().apply(0).decimals();
    }

    private DoubleFunction<Cell.Figure> weighed() {
        return figures.weighed(
                DoubleStream.concat(entries().stream().mapToDouble(Entry::kilograms), DoubleStream.of(load.total()))
                        .toArray());
    }

    Section section() {
        Wording words = figures.words();
        DoubleFunction<Cell.Figure> mass = weighed();
        boolean forPen = load.head() > 0;
        return Grid.of(entries(), words.word("column.feed"), Entry::name)
                .when(
                        forPen,
                        grid -> grid.figures(
                                words.word("column.per-head"),
                                figures::weighed,
                                entry -> entry.isPart
                                        ? Double.NaN
                                        : entry.kilograms / load.head() / (1 + load.refusals())))
                .figures(words.word("mix.load"), values -> mass, Entry::kilograms)
                .figures(
                        words.word("mix.scale"),
                        values -> mass,
                        entry -> entry.isPart ? Double.NaN : entry.line.scale())
                .text(
                        words.word("load.bags"),
                        entry -> entry.line
                                .bag()
                                .filter(unused -> !entry.isPart)
                                .map(bag -> Math.round(entry.kilograms / bag.base()) + " × " + figures.withUnit(bag))
                                .orElse(""))
                .styled(entry -> entry.isPart ? Section.Style.PART : Section.Style.PLAIN)
                .titled(
                        forPen
                                ? words.say("load.for-head", heading(), load.head())
                                : words.say("load.for-batch", heading(), figures.mass(load.total())),
                        forPen ? List.of(refusals()) : List.of());
    }

    private String refusals() {
        return load.refusals() > 0
                ? figures.words().say("load.with-refusals", Quantity.ofBase(load.refusals(), Unit.PERCENT))
                : figures.words().say("load.no-refusals", figures.mass(load.total() / 100));
    }
}
