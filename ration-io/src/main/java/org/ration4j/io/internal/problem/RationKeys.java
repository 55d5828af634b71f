package org.ration4j.io.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.words.Spelling;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The key {@code ration}: each feed's amount as fed, in dry matter, or in per cent of an intake of dry matter. */
final class RationKeys {
    /** Published shares are rounded, and often lack a premix. */
    private static final double ROUNDING = 0.03;

    private final Table table;
    private final Optional<Quantity> intake;

    private RationKeys(Table table, Optional<Quantity> intake) {
        this.table = table;
        this.intake = intake;
    }

    static Ration read(Node amounts, Table table, Optional<Quantity> intake) {
        return amounts.make(() -> new RationKeys(table, intake).ration(amounts));
    }

    /** A kg of a compound feed whose every amount is a share as fed. */
    static Ration formula(Node amounts, Table table) {
        Ration ration = Ration.of(List.of());
        for (Map.Entry<Node, Node> entry : amounts.entries().entrySet()) {
            Spelling.Based written = Spelling.lastBasis(entry.getValue().text());
            Quantity share = Amounts.plain(entry.getValue().withTexts(unused -> written.rest()), Unit.ONE);
            if (!share.unit().equals(Unit.PERCENT) || written.basis().equals(Optional.of(Basis.DRY_MATTER))) {
                throw entry.getValue()
                        .fault(
                                "a formula's shares are as fed; write every amount as in '60 %', or every one as a mass");
            }
            Ration before = ration;
            ration = entry.getValue()
                    .make(() -> before.with(TableKeys.feed(entry.getKey(), table), Quantity.kilograms(share.base())));
        }
        requireWhole(amounts, Arrays.stream(ration.kilograms()).sum(), "");
        return ration;
    }

    static boolean hasShares(Node amounts) {
        return amounts.entries().values().stream()
                .anyMatch(amount -> amount.text().contains("%"));
    }

    static Quantity intake(Node node) {
        Quantity intake = Amounts.dryMatter(node);
        if (!intake.unit().convertsTo(Unit.KILOGRAM) || intake.value() <= 0) {
            throw node.fault("an intake is a mass of dry matter above zero, such as '23 kg'");
        }
        return intake;
    }

    private Ration ration(Node amounts) {
        Ration ration = Ration.of(List.of());
        for (Map.Entry<Node, Node> entry : amounts.entries().entrySet()) {
            Feed feed = TableKeys.feed(entry.getKey(), table);
            Node amount = Litres.of(feed, entry.getValue());
            ration = ration.with(feed, Quantity.kilograms(amount.make(() -> kilogramsAsFed(feed, amount))));
        }
        if (hasShares(amounts)) {
            checkSum(amounts, ration);
        }
        return ration;
    }

    private double kilogramsAsFed(Feed feed, Node amount) {
        Spelling.Based written = Spelling.lastBasis(Amounts.withoutPerDay(amount.text()));
        Quantity quantity = Amounts.daily(amount.withTexts(unused -> written.rest()));
        boolean isShare = quantity.unit().equals(Unit.PERCENT);
        if (!isShare && written.basis().orElse(Basis.AS_FED) == Basis.AS_FED) {
            return quantity.in(Unit.KILOGRAM);
        }
        if (isShare && written.basis().equals(Optional.of(Basis.AS_FED))) {
            throw amount.fault(
                    "a share is of the dry matter; give " + Fault.quote(feed.name()) + " in that, or as a mass");
        }

        double dry = isShare ? quantity.base() * intakeFor(amount) : quantity.in(Unit.KILOGRAM);
        return Ration.ofDryMatter(List.of(feed), dry).kilograms()[0];
    }

    private double intakeFor(Node share) {
        return intake.orElseThrow(() -> share.fault(
                        "a share of the dry matter needs an intake; add one beside 'ration', such as 'intake: 23 kg'"))
                .in(Unit.KILOGRAM);
    }

    private void checkSum(Node amounts, Ration ration) {
        double[] kilograms = ration.kilograms();
        double dry = 0;
        for (int j = 0; j < kilograms.length; j++) {
            dry += kilograms[j]
                    * ration.feeds().get(j).dryMatter().map(Quantity::base).orElse(1.0);
        }
        requireWhole(amounts, dry / intakeFor(amounts), " of the intake");
    }

    private static void requireWhole(Node amounts, double share, String ofWhat) {
        if (Math.abs(share - 1) > ROUNDING) {
            throw amounts.fault("the shares add up to " + Words.number(100 * share, 4) + " %" + ofWhat
                    + "; correct one, or add the feed that is missing");
        }
    }
}
