package org.ration4j.io.internal.report.page;

/** One cell of a grid. Its {@code toString} is how people write it. */
public sealed interface Cell {
    Cell BLANK = new Text("");

    /** Words, which may be the user's. */
    record Text(String text) implements Cell {
        @Override
        public String toString() {
            return text;
        }
    }

    /**
     * A number.
     *
     * @param value the number that is shown, at full precision
     * @param decimals the places that are shown
     * @param unit what stands beside it; empty if the row or column says that
     * @param digits the number as people write it
     */
    record Figure(double value, int decimals, String unit, String digits) implements Cell {
        /** How many of its last characters follow the whole part, for lining up. */
        public int tail() {
            return (decimals == 0 ? 0 : decimals + 1) + (unit.isEmpty() ? 0 : unit.length() + 1);
        }

        /** With a plus sign if it is above zero. */
        Figure signed() {
            return value > 0 && digits.matches(".*[1-9].*") ? new Figure(value, decimals, unit, "+" + digits) : this;
        }

        @Override
        public String toString() {
            return unit.isEmpty() ? digits : digits + " " + unit;
        }
    }

    /** A supply as a bar, of which the need is so long as 1. */
    record Bar(double share) implements Cell {
        /** Longer ones are cut off here. */
        public static final double LONGEST = 2;

        @Override
        public String toString() {
            int filled = (int) Math.round(5 * Math.max(0, Math.min(LONGEST, share)));
            String bar = "█".repeat(filled) + "·".repeat(Math.max(0, 5 - filled));
            return bar.substring(0, 5) + "|" + bar.substring(5);
        }
    }
}
