package org.ration4j.problem;

import java.util.OptionalDouble;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** How much of a feed there is for all periods of a plan together, as fed, whether it is fed on its own or in a premix. Each method returns a changed copy. */
@Value.Immutable
@ValueStyle
public abstract class Stock {
    Stock() {}

    /** This mass of the feed with this name or id, and no more. */
    public static Stock of(String feed, Quantity amount) {
        return ImmutableStock.assemble().feed(feed).amount(amount).isFirm(false).build();
    }

    /** The name of the feed. */
    public abstract String feed();

    /** The mass in stock, which costs the feed's own price. */
    public abstract Quantity amount();

    /** The price per kg at which more can be bought; empty if none can. */
    public abstract OptionalDouble purchasePrice();

    /** Whether an explanation must never suggest finding more. */
    public abstract boolean isFirm();

    @Value.Check
    void check() {
        Require.notNegative(
                UnitCheck.unit(amount(), Unit.KILOGRAM, "stock", feed()).value(), "stock", feed());
        Require.notNegative(purchasePrice().orElse(0), "purchase price", feed());
    }

    /** With another mass in stock. */
    public final Stock amount(Quantity amount) {
        return ImmutableStock.copyOf(this).withAmount(amount);
    }

    /** With any more bought at this price per kg as fed, which is no lower than the feed's own. */
    public final Stock thenBuyAt(double pricePerKg) {
        return ImmutableStock.copyOf(this).withPurchasePrice(pricePerKg);
    }

    /** Marked as one that an explanation must never suggest enlarging. */
    public final Stock firm() {
        return ImmutableStock.copyOf(this).withIsFirm(true);
    }
}
