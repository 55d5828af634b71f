package org.ration4j.io.internal.report.view;

import org.ration4j.internal.Require;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * What the load sheets are for.
 *
 * @param head the number of head; 0 for each period's own
 * @param batch the kg of a batch; 0 if it is not given
 * @param refusals the share that is loaded on top of a pen's need
 */
public record Mix(int head, double batch, double refusals) {

    /** Each period's own head or batch. */
    public static final Mix OWN = new Mix(0, 0, 0);

    /** A day's feed for so many head. */
    public Mix forHead(int count) {
        Require.positive(count, "number of head", "the load sheet");
        return new Mix(count, 0, refusals);
    }

    /** A batch of this mass. */
    public Mix forBatch(Quantity mass) {
        Require.positive(mass.in(Unit.KILOGRAM), "batch", "the load sheet");
        return new Mix(0, mass.base(), refusals);
    }

    /** With this allowance. */
    public Mix withRefusals(Quantity share) {
        if (!share.unit().convertsTo(Unit.PERCENT) || !(share.base() >= 0 && share.base() <= 1)) {
            throw Require.bad("The allowance for refusals is %s; give one from 0 to 100 %%", share);
        }
        return new Mix(head, batch, share.base());
    }
}
