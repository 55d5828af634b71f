package org.ration4j.problem;

import java.util.List;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Require;
import org.ration4j.internal.practice.BandTable;
import org.ration4j.internal.practice.KindRule;
import org.ration4j.internal.practice.Kinds;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The kinds of feed and the bands of {@link Practice} of one species. For models to keep as a constant. Immutable. */
public final class PracticeTable {
    private final BandTable table;

    private PracticeTable(BandTable table) {
        this.table = table;
    }

    /**
     * Reads a Markdown table of kinds and then one of bands, with the columns that the manual's page on practice explains. Blank
     * lines and those that start with # are skipped.
     *
     * @throws IllegalArgumentException naming the line, if one cannot be read
     */
    public static PracticeTable parse(String markdown) {
        return new PracticeTable(BandTable.parse(markdown));
    }

    /** Those of some feeds that are of a kind. */
    public List<Feed> feedsOf(String kind, List<Feed> feeds) {
        return new Kinds(table, feeds)
                .feeds(Require.known(kind, table.kinds(), KindRule::kind, "kind of feed")
                        .kind());
    }

    /**
     * The place of an animal in this table.
     *
     * @param column its class, as the table of bands heads it
     * @param intake about what it eats a day, on the table's basis
     */
    public Husbandry husbandry(String column, Quantity intake) {
        return ImmutableHusbandry.assemble()
                .table(table)
                .column(Require.known(column, table.columns(), name -> name, "class of animal"))
                .intake(UnitCheck.positive(intake, Unit.KILOGRAM, "intake", "the animal")
                        .base())
                .build();
    }
}
