package org.ration4j.cattle;

import java.util.Arrays;
import java.util.Comparator;

/**
 * What feed gives a cow, by NASEM 2021, with four values held. Each function is then linear in a composition, so it serves for a
 * kg of one feed and for a whole ration alike; a constant is spread over the dry matter. With a ration's own values held,
 * they are the full equations.
 *
 * @param cow the cow
 * @param n the NDF, in per cent of the dry matter
 * @param dryMatter D, the kg eaten
 * @param microbialFactor φ, which says how well starch and fibre feed the microbes
 * @param magnesiumShare the share of Mg that potassium lets her absorb
 * @param piece what limits the microbes
 */
record CowSupply(CowNeeds cow, double n, double dryMatter, double microbialFactor, double magnesiumShare, Piece piece) {
    /** The IU that a kg of pasture spares. */
    static final double VITAMIN_E_OF_PASTURE = 50;

    /** The g of RDP per kg of dry matter beyond which microbes grow no further. */
    static final double ENOUGH_RDP = 120;

    /** Microbial protein is the least of three pieces (20-74 to 20-76). */
    enum Piece {
        RISING_WITH_RDP,
        ENOUGH_RDP,
        ALL_OF_THE_RDP
    }

    static CowSupply of(CowNeeds cow, double[] values, Piece piece) {
        return new CowSupply(cow, values[0], values[1], values[2], values[3], piece);
    }

    /** With a ration's own values. */
    static CowSupply of(CowNeeds cow, Composition ration) {
        double[] values = valuesOf(ration);
        return Arrays.stream(Piece.values())
                .map(piece -> of(cow, values, piece))
                .min(Comparator.comparingDouble(supply -> supply.microbialProtein(ration)))
                .orElseThrow();
    }

    /** 20-74 and 20-395. */
    static double[] valuesOf(Composition ration) {
        double dryMatter = ration.get(Fraction.DM);
        return new double[] {
            ration.percent(Fraction.NDF),
            dryMatter,
            1 / (1 + 0.0939 / rumenNdf(ration) + 0.0274 / rumenStarch(ration)),
            0.441 - 0.0542 * Math.log(Math.max(1e-3, ration.eaten(Element.K) / dryMatter))
        };
    }

    /** 20-52. */
    static double rumenNdf(Composition ration) {
        double ndf = ration.get(Fraction.NDF);
        double protein = ration.percent(Fraction.CP) / 1000;
        double digested = -31.9
                + 0.721 * ration.percent(Fraction.NDF)
                - 0.247 * ration.percent(Fraction.STARCH)
                + 6.63 * protein
                - 0.211 * protein * protein
                - 38.7 * ration.get(Fraction.ADF) / ndf
                - 0.121 * ration.percent(Fraction.WET_FORAGE)
                + 1.51 * ration.get(Fraction.DM);
        return ndf == 0 ? 0 : ndf / 100 * Math.max(0.1, digested);
    }

    /** 20-53. */
    static double rumenStarch(Composition ration) {
        double starch = ration.percent(Fraction.STARCH);
        double digested = 70.6
                - 1.45 * ration.get(Fraction.DM)
                + 0.424 * ration.percent(Fraction.FORAGE_NDF)
                + 1.39 * starch
                - 0.0219 * starch * starch
                - 0.154 * ration.percent(Fraction.WET_FORAGE);
        return ration.get(Fraction.STARCH) / 100 * Math.max(0.1, Math.min(100, digested));
    }

    private double spread(double constant, Composition of) {
        return constant * of.get(Fraction.DM) / dryMatter;
    }

    double microbialProtein(Composition of) {
        return microbialProtein(of, piece);
    }

    double microbialProtein(Composition of, Piece which) {
        double degraded = which == Piece.ENOUGH_RDP ? ENOUGH_RDP * of.get(Fraction.DM) : of.get(Fraction.RDP);
        return which == Piece.ALL_OF_THE_RDP
                ? degraded
                : 6.25 * microbialFactor * (spread(100.8, of) + 0.08156 * degraded);
    }

    /** 20-126, 20-127 and 20-136. */
    double mp(Composition of) {
        return of.get(Fraction.DIGESTED_RUP) + 0.8 * 0.824 * microbialProtein(of);
    }

    /** 20-79 and 20-146. */
    double aminoAcid(AminoAcid acid, Composition of) {
        return of.get(acid.digested) + 0.8 * 0.824 * microbialProtein(of) * acid.inMicrobes / 100;
    }

    private double levelOfFeeding() {
        return dryMatter / cow.weight - 0.035;
    }

    /** 20-115. */
    double digestedNdf(Composition of) {
        return of.get(Fraction.DIGESTED_NDF)
                - n
                        / 100
                        * (0.59 * (of.get(Fraction.STARCH) - 0.26 * of.get(Fraction.DM))
                                + 1.1 * levelOfFeeding() * of.get(Fraction.DM));
    }

    /** 3-7b. */
    private double digestedProtein(Composition of) {
        return of.get(Fraction.RDP)
                + of.get(Fraction.DIGESTED_RUP)
                - 0.2 * microbialProtein(of)
                - CowNeeds.faecalProtein(of.get(Fraction.DM), n);
    }

    /** 3-8 and 20-92. */
    double de(Composition of) {
        return 4.2 * digestedNdf(of)
                + 4.23 * (of.get(Fraction.DIGESTED_STARCH) - levelOfFeeding() * of.get(Fraction.STARCH))
                + 9.4 * of.get(Fraction.DIGESTED_FA)
                + 4.0 * (0.96 * of.get(Fraction.RESIDUAL_ORGANIC_MATTER) - 0.0343 * of.get(Fraction.DM))
                + (5.65 * (digestedProtein(of) - of.get(Fraction.NPN)) + 0.89 * of.get(Fraction.NPN)) / 1000;
    }

    /** 3-9 in milk, and 20-310 when dry. */
    double gasEnergy(Composition of) {
        return cow.milk > 0
                ? 0.294 * of.get(Fraction.DM) + (4.09 * digestedNdf(of) - 34.7 * of.get(Fraction.FA)) / dryMatter
                : spread(0.69, of) + 0.053 * of.get(Fraction.GROSS_ENERGY) - 7 * of.get(Fraction.FA) / dryMatter;
    }

    private double proteinKept() {
        return (cow.proteinInBody + cow.proteinInWomb) / 0.86;
    }

    /** 20-308 and 20-309. The protein in dung does come off a second time. */
    double urineEnergy(Composition of) {
        double elsewhere = spread(cow.scurf / 0.86 + cow.proteinInMilk / 0.95 + proteinKept(), of);
        return 0.0143 * (digestedProtein(of) - CowNeeds.faecalProtein(of.get(Fraction.DM), n) - elsewhere) / 6.25;
    }

    /** 20-307 and 3-12. */
    double nel(Composition of) {
        return 0.66 * (de(of) - gasEnergy(of) - urineEnergy(of));
    }

    /** Absorbed or eaten, as the element counts. */
    double element(Element element, Composition of) {
        return element == Element.MG
                ? magnesiumShare * of.eaten(element) - 0.08 * of.get(Fraction.MG_OF_MINERALS)
                : of.absorbable(element);
    }

    /** 20-312, in g. */
    double methane(Composition of) {
        return gasEnergy(of) * 1000 * 4.184 / 55.5;
    }

    double excretedNitrogen(Composition of) {
        return of.get(Fraction.CP) / 6.25 - spread(proteinKept() / 6.25 + cow.proteinInMilk / 0.95 / 6.34, of);
    }

    /** 20-343. */
    double excretedPhosphorus(Composition of) {
        return of.eaten(Element.P) - spread(cow.phosphorusKept(), of);
    }
}
