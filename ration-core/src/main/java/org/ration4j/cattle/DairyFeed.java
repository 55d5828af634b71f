package org.ration4j.cattle;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Require;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Works out a feed's composition from what a laboratory reports, and keeps count of what it lacks or was assumed for it. */
final class DairyFeed {
    /** So far above its whole a part may come by rounding. */
    private static final double ROUNDING = 1.05;

    private static final Nutrient NPN = mass("NPN");
    private static final Nutrient ADF = mass("ADF");
    private static final Nutrient LIGNIN = mass("Lignin");
    private static final Nutrient FA = mass("FA");
    private static final Nutrient ASH = mass("Ash");
    private static final Nutrient DIGESTIBLE_RUP = mass("Digestible RUP");
    private static final Nutrient DIGESTIBLE_STARCH = mass("Digestible starch");
    private static final Nutrient DIGESTIBLE_FA = mass("Digestible FA");
    private static final Nutrient NDFD48 = mass("NDFD48");
    private static final Nutrient INORGANIC_P = mass("Inorganic P");
    private static final Nutrient ORGANIC_P = mass("Organic P");
    private static final Nutrient CONCENTRATE = mass("Concentrate");
    private static final Nutrient KD = mass("Kd");
    private static final Set<Nutrient> NONE_IN_A_MINERAL =
            Set.of(Nutrient.CP, Nutrient.RUP, Nutrient.NDF, ADF, LIGNIN, Nutrient.STARCH, FA);
    private static final List<Nutrient> FRACTIONS = Stream.of("A", "B", "C")
            .map(letter -> mass("Protein fraction " + letter))
            .toList();
    private static final Map<Element, Nutrient> ABSORBABLE = Arrays.stream(Element.values())
            .collect(Collectors.toMap(
                    element -> element,
                    element -> Nutrient.of("Absorbable " + element.nutrient, element.nutrient.unit())));

    /** Contents that are needed and not known; they count as zero. */
    final Set<String> lacking = new LinkedHashSet<>();

    final Set<String> assumed = new LinkedHashSet<>();
    final Composition composition = new Composition();
    final Feed feed;
    final boolean isMineral;
    final boolean isForage;
    final double dryShare;

    DairyFeed(Feed feed, DairyCow cow) {
        this.feed = feed;
        this.dryShare = feed.dryMatter()
                .orElseThrow(() ->
                        Require.bad("The dry matter of %s is needed but unknown; give it, for instance as 88 %%", feed))
                .base();
        this.isMineral = isMineral(feed);
        this.isForage = isForage(feed);
        composition.set(Fraction.DM, 1);
        composition.set(Fraction.MINERAL, isMineral ? 1 : 0);
        composition.set(Fraction.PASTURE, isIn(feed, "pasture") ? 1 : 0);
        composition.set(Fraction.WET_FORAGE, isForage && dryShare < 0.71 ? 1 : 0);
        if (dryShare > 0) {
            protein(cow.also().contains(DairyCow.Also.AMINO_ACIDS));
            energy();
            elements(cow);
        }
    }

    private static Nutrient mass(String name) {
        return Nutrient.of(name, Unit.GRAM);
    }

    private static boolean isMineral(Feed feed) {
        return isIn(feed, "(vitamin/)?minerals?");
    }

    /** In a mineral, a blank for a content that the equations need is zero. */
    static boolean takesForZero(Feed feed, Nutrient nutrient, DairyCow cow) {
        return isMineral(feed)
                && (NONE_IN_A_MINERAL.contains(nutrient)
                        || Arrays.stream(Element.values())
                                .anyMatch(element -> element.isNeededBy(cow) && element.nutrient.equals(nutrient)));
    }

    static boolean isForage(Feed feed) {
        return isIn(feed, "forages?|pasture")
                || feed.content(CONCENTRATE)
                        .filter(share -> share.mean().value() == 0)
                        .isPresent();
    }

    private static boolean isIn(Feed feed, String groups) {
        return feed.groups().stream()
                .anyMatch(group -> group.toLowerCase(Locale.ROOT).matches(groups));
    }

    /** In base units per kg of dry matter. */
    private OptionalDouble known(Nutrient nutrient) {
        Optional<Content> content = feed.content(nutrient);
        return content.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        content.get().mean().base() / (content.get().basis() == Basis.AS_FED ? dryShare : 1));
    }

    private double needed(Nutrient nutrient) {
        return known(nutrient).orElseGet(() -> {
            refuseOtherDimension(nutrient);
            lacking.add(nutrient.name());
            return 0;
        });
    }

    /** Vitamin E in mg is no blank, and does not convert to IU. */
    private void refuseOtherDimension(Nutrient nutrient) {
        String identity = UsualNutrient.identity(nutrient.name());
        for (Nutrient other : feed.nutrients()) {
            if (UsualNutrient.identity(other.name()).equals(identity)) {
                throw Require.bad(
                        "NASEM 2021 takes %s in %s, but %s gives it in %s; convert it",
                        nutrient, nutrient.unit(), feed, other.unit());
            }
        }
    }

    /** As {@link #orShare}, for what cannot exceed its whole. */
    private double part(Nutrient nutrient, double whole, double usualShare) {
        double part = orShare(nutrient, whole, usualShare);
        if (whole > 0 && part > ROUNDING * whole) {
            throw Require.bad(
                    "The %s of %s is %s times the content that it is a part of; give it as a share of the feed, or head its column as 'Absorbable Ca (%% Ca)' is",
                    nutrient, feed, Words.number(part / whole, 3));
        }
        return whole > 0 ? part : 0;
    }

    /** A content that is given, or else the usual share of another. */
    private double orShare(Nutrient nutrient, double whole, double usualShare) {
        return known(nutrient).orElseGet(() -> {
            if (whole > 0) {
                assumed.add(nutrient.name());
            }
            return usualShare * whole;
        });
    }

    /** Equations 20-48 to 20-66, 20-121 and 20-143. */
    private void protein(boolean aminoAcids) {
        double cp = needed(Nutrient.CP);
        if (cp > 1 && known(NPN).isEmpty()) {
            throw Require.bad(
                    "%s has more CP than dry matter, as urea has; give its NPN, which is 100 %% of CP in urea", feed);
        }
        double npn = part(NPN, cp, 0);
        double rup = cp == 0 ? 0 : known(Nutrient.RUP).orElseGet(() -> rupOfFractions(npn));
        double digestibility = rup == 0 ? 1 : part(DIGESTIBLE_RUP, rup, isForage ? 0.65 : 0.8) / rup;
        double undegraded = 1000 * (rup - cp * 0.086 / 3.39);
        double digested = undegraded * digestibility;
        ToDoubleFunction<Nutrient> share = acid -> cp == 0
                ? 0
                : (aminoAcids && npn < cp ? needed(acid) : known(acid).orElse(0)) / cp;
        composition.set(Fraction.CP, 1000 * cp);
        composition.set(Fraction.NPN, 1000 * npn);
        composition.set(Fraction.RDP, 1000 * cp - undegraded);
        composition.set(Fraction.DIGESTED_RUP, digested);
        composition.set(Fraction.DIGESTED_LYS, digested * share.applyAsDouble(Nutrient.LYSINE) * 1.066);
        composition.set(Fraction.DIGESTED_MET, digested * share.applyAsDouble(Nutrient.METHIONINE) * 1.05);
    }

    private double rupOfFractions(double npn) {
        double[] fractions = FRACTIONS.stream()
                .map(this::known)
                .flatMapToDouble(OptionalDouble::stream)
                .toArray();
        Optional<Content> rate = feed.content(KD);
        if (fractions.length < FRACTIONS.size() || rate.isEmpty()) {
            return needed(Nutrient.RUP);
        }
        assumed.add(Nutrient.RUP.name());
        double passage = isForage ? 4.87 : 5.28;
        return 0.064 * (fractions[0] - npn)
                + fractions[1] * passage / (100 * rate.get().mean().base() + passage)
                + fractions[2];
    }

    /** Equations 3-1, 3-2, 20-88, 20-110 and 20-153. */
    private void energy() {
        double cp = composition.get(Fraction.CP) / 1000;
        double npn = composition.get(Fraction.NPN) / 1000;
        double ndf = needed(Nutrient.NDF);
        double adf = ndf == 0 ? known(ADF).orElse(0) : needed(ADF);
        double lignin = ndf == 0 ? 0 : Math.min(ndf, needed(LIGNIN));
        double starch = needed(Nutrient.STARCH);
        double ash = isMineral ? known(ASH).orElse(Math.max(0, 1 - cp - ndf - starch)) : needed(ASH);
        double fat = known(Nutrient.FAT).orElse(1);
        double fa = fat < 0.5 ? orShare(FA, fat, isForage ? 0.57 : 0.83) : needed(FA);
        double ndfd = isForage ? part(NDFD48, ndf, 0) : 0;
        composition.set(Fraction.NDF, ndf);
        composition.set(Fraction.ADF, adf);
        composition.set(Fraction.STARCH, starch);
        composition.set(Fraction.FA, fa);
        composition.set(Fraction.FORAGE_NDF, isForage ? ndf : 0);
        composition.set(Fraction.FORAGE_NDFD48, isForage && ndfd == 0 ? 0.483 * ndf : ndfd);
        composition.set(
                Fraction.DIGESTED_NDF, ndf == 0 ? 0 : 0.75 * (ndf - lignin) * (1 - Math.pow(lignin / ndf, 0.667)));
        composition.set(Fraction.DIGESTED_STARCH, part(DIGESTIBLE_STARCH, starch, 0.91));
        composition.set(Fraction.DIGESTED_FA, part(DIGESTIBLE_FA, fa, 0.73));
        double hydration = isIn(feed, "fatty acids?( supplements?)?") ? 1 : 1.06;
        composition.set(
                Fraction.RESIDUAL_ORGANIC_MATTER, 1 - ash - ndf - starch - fa / hydration - (cp - npn) - npn / 2.81);
        composition.set(
                Fraction.GROSS_ENERGY,
                5.65 * cp + 9.4 * fa + 4.23 * starch + 4.2 * ndf + 4.0 * (1 - cp - fa - starch - ndf - ash));
    }

    private void elements(DairyCow cow) {
        for (Element element : Element.values()) {
            boolean isNeeded = element.isNeededBy(cow);
            double eaten = isNeeded
                    ? needed(element.nutrient)
                    : known(element.nutrient).orElse(0);
            double absorbable =
                    !isNeeded || !element.isAbsorbed || element == Element.MG ? eaten : absorbable(element, eaten);
            double perBase = Quantity.ofBase(1, element.nutrient.unit()).value();
            composition.set(element, eaten * perBase, absorbable * perBase);
        }
        composition.set(Fraction.MG_OF_MINERALS, isMineral ? composition.eaten(Element.MG) : 0);
        composition.set(Fraction.ABSORBED_CA_OF_MINERALS, isMineral ? composition.absorbable(Element.CA) : 0);
        composition.set(
                Fraction.DCAD,
                1000
                        * (composition.eaten(Element.K) / 39
                                + composition.eaten(Element.NA) / 23
                                - composition.eaten(Element.CL) / 35.5
                                - composition.eaten(Element.S) / 16));
    }

    private double absorbable(Element element, double eaten) {
        double byKind = element == Element.P && !isMineral
                ? 0.84 * known(INORGANIC_P).orElse(Double.NaN)
                        + 0.68 * known(ORGANIC_P).orElse(Double.NaN)
                : 0;
        double usual =
                element != Element.CA ? element.usualShare : isMineral ? 0.45 : isForage ? 0.4 : element.usualShare;
        return byKind > 0 ? byKind : part(requireNonNull(ABSORBABLE.get(element)), eaten, usual);
    }
}
