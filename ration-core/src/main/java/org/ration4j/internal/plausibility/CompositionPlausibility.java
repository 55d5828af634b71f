package org.ration4j.internal.plausibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** Holds a feed's contents against each other: no part above its whole, and no sum well above the feed. */
final class CompositionPlausibility {
    /** Part and whole are analysed apart, so a part may pass by this factor and this share of the dry matter. */
    private static final double ERROR = 1.05;

    private static final double TRACE = 0.005;

    /** The detergents of fibre analysis disagree by this share in feeds that have little. */
    private static final double TRACE_OF_FIBRE = 0.02;

    /** Crude protein counts nitrogen. Pure methionine has 59 % of it, and phenylalanine 53 %. */
    private static final double LEAST_PROTEIN_OF_AN_AMINO_ACID = 0.5;

    /** Lysine hydrochloride has 96 % of it, and is often listed with its purity of 99 % as lysine. */
    private static final double LEAST_PROTEIN_OF_LYSINE = 0.9;

    /** Fibre holds some protein and ash, so true analyses add up to more than 100 %, but not to this. */
    private static final double MOST_SUM = 1.25;

    /** Of the nutrients in each list, which overlap, the largest counts. */
    private static final List<List<String>> ADDENDS = List.of(
            List.of("CP"),
            List.of("Fat"),
            List.of("NDF", "ADF", "CF"),
            List.of("Starch"),
            List.of("Sugar"),
            List.of("Ash"));

    private static final List<String> MINERALS = List.of("Ca", "P", "Mg", "Na", "K", "Cl", "S");

    private final Analyses analyses;
    private final Function<Nutrient, double[]> believed;
    private final Map<String, double[]> columns = new HashMap<>();
    private final BitSet explained = new BitSet();

    /** The function gives the contents that are possible on their own. */
    CompositionPlausibility(Analyses analyses, Function<Nutrient, double[]> believed) {
        this.analyses = analyses;
        this.believed = believed;
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (Nutrient nutrient : analyses.nutrients()) {
            Analyses.usual(nutrient)
                    .filter(usual -> !usual.whole().isEmpty())
                    .flatMap(usual -> part(nutrient, usual))
                    .ifPresent(warnings::add);
        }
        warnings.addAll(sums());
        return warnings;
    }

    private double[] column(String name) {
        return columns.computeIfAbsent(name, unused -> believed.apply(Nutrient.of(name, Unit.GRAM)));
    }

    private Optional<Warning> part(Nutrient nutrient, UsualNutrient usual) {
        double[] part = believed.apply(nutrient);
        double[] whole = column(usual.whole());
        int[] feeds = analyses.each(
                        j -> part[j] > ERROR * whole[j] + (usual.whole().equals("NDF") ? TRACE_OF_FIBRE : TRACE)
                                && !(usual.family() == Family.AMINO && isAdded(usual, part[j], whole[j], j)))
                .toArray();
        Arrays.stream(feeds).forEach(explained::set);
        return feeds.length == 0
                ? Optional.empty()
                : Optional.of(WarningCode.PART_ABOVE_WHOLE.of(
                        List.of(nutrient.name(), usual.whole()),
                        analyses.names(feeds),
                        List.of(
                                analyses.written(nutrient, feeds[0]),
                                analyses.written(Nutrient.of(usual.whole(), Unit.GRAM), feeds[0]))));
    }

    /** A pure amino acid may exceed its crude protein, and a premix is often credited with none. */
    private boolean isAdded(UsualNutrient acid, double content, double protein, int feed) {
        boolean pure = content >= Analyses.PURE_AMINO_ACID
                && protein
                        >= (acid.name().equals(Nutrient.LYSINE.name())
                                        ? LEAST_PROTEIN_OF_LYSINE
                                        : LEAST_PROTEIN_OF_AN_AMINO_ACID)
                                * content;
        return protein == 0 || pure || minerals(feed) > 0.05;
    }

    private double minerals(int feed) {
        return MINERALS.stream().mapToDouble(name -> content(name, feed)).sum();
    }

    private double content(String name, int feed) {
        double content = column(name)[feed];
        return Double.isNaN(content) ? 0 : content;
    }

    /** One warning for each set of nutrients that is summed. */
    private List<Warning> sums() {
        Map<List<String>, List<Integer>> over = new LinkedHashMap<>();
        analyses.each(j -> !explained.get(j)).forEach(j -> {
            List<String> addends = addends(j);
            if (sum(addends, j) > MOST_SUM) {
                over.computeIfAbsent(addends, unused -> new ArrayList<>()).add(j);
            }
        });
        return over.entrySet().stream()
                .map(each -> WarningCode.SUM_ABOVE_WHOLE.of(
                        each.getKey(),
                        analyses.names(each.getValue().stream().mapToInt(j -> j).toArray()),
                        List.of(Quantity.percent(Math.rint(
                                100 * sum(each.getKey(), each.getValue().get(0)))))))
                .toList();
    }

    private double sum(List<String> addends, int feed) {
        return addends.stream().mapToDouble(name -> content(name, feed)).sum();
    }

    private List<String> addends(int feed) {
        List<String> addends = new ArrayList<>();
        for (List<String> overlapping : ADDENDS) {
            addends.add(Collections.max(overlapping, Comparator.comparingDouble(name -> content(name, feed))));
        }
        if (content("Ash", feed) == 0) {
            addends.addAll(MINERALS);
        }
        // Protein beside little else that is organic may be urea or an ammonium salt, which weigh less than they count.
        if (content("NDF", feed) + content("CF", feed) + content("Starch", feed) + content("Fat", feed) < 0.1) {
            addends.remove("CP");
        }
        // The protein of feathers and blood does not dissolve, and is found again as fibre.
        if (content("CP", feed) > 0.7 && content("NDF", feed) < 0.5) {
            addends.remove("NDF");
        }
        addends.removeIf(name -> content(name, feed) == 0);
        return addends;
    }
}
