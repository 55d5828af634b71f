package org.ration4j.io.internal.table.values;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.table.locate.Field;

/**
 * The numbers of one field.
 *
 * @param values for each feed; NaN where there is none
 * @param ambiguous the feeds whose number, as "1,250", may or may not be above a thousand
 * @param unreadable the feeds whose cells hold something that is no number
 * @param marks the decimal marks that its numbers prove
 * @param affixes some of the units or currencies that stand in its cells
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Numbers(double[] values, BitSet ambiguous, BitSet unreadable, Set<Character> marks, Set<String> affixes) {

    static Numbers of(Field field) {
        Numbers numbers = new Numbers(
                new double[field.lines().length], new BitSet(), new BitSet(), new HashSet<>(), new TreeSet<>());
        for (int feed = 0; feed < numbers.values.length; feed++) {
            Cell cell = field.cell(feed);
            Numeral numeral = cell.isBlank() ? null : Numeral.of(cell);
            numbers.values[feed] = numeral == null ? Double.NaN : numeral.value('.');
            numbers.unreadable.set(feed, numeral == null && !Numeral.isUnknown(cell));
            if (numeral != null) {
                numbers.ambiguous.set(feed, numeral.isAmbiguous());
                if (numeral.mark() != 0) {
                    numbers.marks.add(numeral.mark());
                }
                if (!numeral.affix().isEmpty() && numbers.affixes.size() < 3) {
                    numbers.affixes.add(numeral.affix());
                }
            }
        }
        return numbers;
    }

    boolean isEmpty() {
        return Arrays.stream(values).allMatch(Double::isNaN);
    }

    /** The numbers above 0, from the least. */
    public double[] positive() {
        return Arrays.stream(values).filter(number -> number > 0).sorted().toArray();
    }

    /** In a column that proves no decimal mark, "3.500" beside "950" may be thousands whatever the other columns do. */
    boolean mixesMagnitudes() {
        return marks.isEmpty()
                && IntStream.range(0, values.length).anyMatch(feed -> !ambiguous.get(feed) && values[feed] >= 100);
    }

    /** With the ambiguous ones read by this field's own decimal mark, or else the table's, if there is one. */
    Numbers settled(Field field, Set<Character> tableMarks, char delimiter) {
        Set<Character> known = marks.isEmpty() ? tableMarks : marks;
        // Those who separate cells with commas do not write "1.250" for 1250.
        boolean pointByDefault = known.isEmpty()
                && delimiter == ','
                && ambiguous.stream().noneMatch(feed -> field.cell(feed).text().contains(","));
        if (ambiguous.isEmpty() || (known.size() != 1 && !pointByDefault)) {
            return this;
        }
        char mark = pointByDefault ? '.' : known.iterator().next();
        double[] settled = values.clone();
        ambiguous.stream()
                .forEach(feed -> settled[feed] =
                        requireNonNull(Numeral.of(field.cell(feed))).value(mark));
        return new Numbers(settled, new BitSet(), unreadable, marks, affixes);
    }
}
