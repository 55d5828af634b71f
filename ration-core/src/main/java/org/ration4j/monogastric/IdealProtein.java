package org.ration4j.monogastric;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Each amino acid per 100 of lysine, and the g of lysine in 100 g of crude protein: tables 5.30, 2.20 and 3.26. */
enum IdealProtein {
    // Met, Met+Cys, Thr, Trp, Arg, Val, Ile, Leu, His, Phe, Phe+Tyr, and for birds Gly+Ser.
    PIG_TO_27_KG(6.2, 33, 60, 68, 20, 45, 70, 55, 102, 33, 54, 100),
    PIG_TO_80_KG(6.2, 33, 60, 68, 20, 42, 69, 55, 100, 33, 54, 100),
    HEAVIER_PIG(6.2, 33, 60, 68, 20, 40, 69, 55, 100, 33, 54, 100),
    BROILER_TO_17_DAYS(5.5, 40, 73, 66, 18, 108, 77, 67, 107, 37, 63, 115, 147),
    BROILER_TO_35_DAYS(5.5, 42, 77, 66, 18, 107, 77, 67, 107, 37, 63, 115, 140),
    OLDER_BROILER(5.5, 43, 78, 66, 18, 105, 77, 68, 107, 35, 63, 115, 135),
    HEN(5.04, 46, 92, 77, 23, 105, 90, 80, 122, 28, 64, 116, 79);

    private final double lysineInProtein;

    @SuppressWarnings("ImmutableEnumChecker") // Never written.
    private final int[] ratios;

    IdealProtein(double lysineInProtein, int... ratios) {
        this.lysineInProtein = lysineInProtein;
        this.ratios = ratios;
    }

    /** The needs of protein and of every amino acid that go with one of lysine, in a map to add to. */
    Map<Essential, Double> needs(double lysine) {
        Map<Essential, Double> needs =
                new EnumMap<>(Map.of(Essential.LYS, lysine, Essential.CP, 100 * lysine / lysineInProtein));
        List<Essential> acids = List.copyOf(Essential.aminoAcids());
        for (int k = 0; k < ratios.length; k++) {
            needs.put(acids.get(k + 1), lysine * ratios[k] / 100);
        }
        return needs;
    }
}
