package org.ration4j.io.internal.table.locate;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;

/**
 * A table that works out a mix, rather than listing feeds.
 *
 * @param table the table
 * @param shares the field whose figures add up to the whole
 */
record Recipe(Block table, int shares) {

    /** Empty if the table is none. */
    static Optional<Recipe> of(Block table, Lexicon words) {
        Region region = table.region();
        return region.fields()
                .filter(field -> region.text(field).equals("%")
                        || words.is(region.text(field).split("[(\\[,%]", -1)[0], Role.SHARE))
                .filter(field -> DoubleStream.of(1, 100, 1000).anyMatch(whole -> isNear(sum(table, field), whole)))
                .mapToObj(field -> new Recipe(table, field))
                .findFirst();
    }

    /**
     * The name of the row that a field adds up to, if its figures are contributions. Those are nothing where a feed is not
     * in the mix; a mere sum under true contents shows in such a feed.
     */
    Optional<String> totalOf(int field) {
        double sum = sum(table, field);
        if (field == shares
                || sum == 0
                || table.lines().size() < 2
                || table.lines().stream()
                        .anyMatch(line ->
                                table.number(line.index(), shares) == 0 && table.number(line.index(), field) != 0)) {
            return Optional.empty();
        }
        return table.summaries().stream()
                .filter(line -> isNear(table.number(line, field), sum))
                .findFirst()
                .map(table.roles()::name);
    }

    private static double sum(Block table, int field) {
        return table.lines().stream()
                .mapToDouble(line -> table.number(line.index(), field))
                .sum();
    }

    private static boolean isNear(double value, double other) {
        return Math.abs(value - other) <= 0.01 * Math.abs(other);
    }
}
