package org.ration4j.cattle;

import java.util.List;

/** Its per cent of the true protein of milk, scurf, dung, the body and the microbes; and how well it is used. */
enum AminoAcid {
    LYS("Lys", Fraction.DIGESTED_LYS, 8.82, 5.64, 7.61, 7.90, 9.44, 0.72),
    MET("Met", Fraction.DIGESTED_MET, 3.03, 1.40, 1.73, 2.37, 2.63, 0.73);

    final String label;
    final Fraction digested;
    final double inMilk;
    final double inScurf;
    final double inDung;
    final double inBody;
    final double inMicrobes;
    final double efficiency;

    AminoAcid(
            String label,
            Fraction digested,
            double inMilk,
            double inScurf,
            double inDung,
            double inBody,
            double inMicrobes,
            double efficiency) {
        this.label = label;
        this.digested = digested;
        this.inMilk = inMilk;
        this.inScurf = inScurf;
        this.inDung = inDung;
        this.inBody = inBody;
        this.inMicrobes = inMicrobes;
        this.efficiency = efficiency;
    }

    static List<AminoAcid> neededBy(DairyCow cow) {
        return cow.also().contains(DairyCow.Also.AMINO_ACIDS) ? List.of(values()) : List.of();
    }
}
