package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.internal.practice.Bands;
import org.ration4j.internal.review.RationReview;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** A period's rations beside the bands of practice. */
final class PracticeSections {
    private PracticeSections() {}

    /** Where nothing was solved, just the bands that are a verdict on a real ration. */
    static Section of(PeriodFindings found) {
        Figures figures = found.all().figures();
        Wording words = figures.words();
        List<Shown> rations = found.rations();
        List<List<Object>> rows = found.bands().all().stream()
                .filter(band ->
                        !rations.isEmpty() && (band.judges() || !found.solved().isEmpty()))
                .map(band -> {
                    Unit unit = band.aim().unit();
                    List<Optional<Quantity>> values = rations.stream()
                            .map(ration -> RationReview.value(band, ration.evaluation()))
                            .toList();
                    boolean beyond = values.get(values.size() - 1)
                            .filter(value -> band.isPassedBy(value.base()))
                            .isPresent();
                    return row(
                            figures.labelled(words.say(band.label()), unit),
                            level(figures, band.aim(), unit),
                            level(figures, band.bound(), unit),
                            values.stream()
                                    .map(value -> value.map(it -> level(figures, it, unit)))
                                    .toList(),
                            beyond ? words.word("practice.beyond") : "");
                })
                .toList();
        return new Section(
                words.word("practice.title"),
                headers(
                        words.word("practice.band"),
                        words.word("practice.aim"),
                        words.word("practice.bound"),
                        rations.stream().map(found::label).toList(),
                        ""),
                rows,
                rows.isEmpty() ? List.of() : List.of(words.say(basis(found.bands()))));
    }

    /** What the shares are of. */
    private static Message.Joined basis(Bands bands) {
        Stream<Message> others = bands.all().stream()
                .filter(band -> !(band.metric() instanceof Ratio))
                .map(band -> Message.of("practice.per", band.subject(), band.per()));
        return new Message.Joined(
                " ",
                Stream.concat(
                                Stream.of(Message.of(
                                        bands.kinds()
                                                        .filter(kinds ->
                                                                kinds.mass().equals(Measure.asFed()))
                                                        .isPresent()
                                                ? "practice.as-fed"
                                                : "practice.basis")),
                                others)
                        .distinct()
                        .toList());
    }

    private static Figure level(Figures figures, Quantity value, Unit unit) {
        return figures.fixed(value.in(unit), unit.convertsTo(Unit.PERCENT) ? 2 : 0);
    }
}
