package org.ration4j.cattle;

/** What NASEM 2021 needs to know of a feed, per kg of its dry matter. A ration's totals are linear in these. */
enum Fraction {
    /** Always 1. */
    DM,
    /** Protein, in g. */
    CP,
    NPN,
    RDP,
    DIGESTED_RUP,
    DIGESTED_LYS,
    DIGESTED_MET,
    /** In kg. The digested ones are as at maintenance. */
    NDF,
    ADF,
    STARCH,
    FA,
    DIGESTED_NDF,
    DIGESTED_STARCH,
    DIGESTED_FA,
    RESIDUAL_ORGANIC_MATTER,
    FORAGE_NDF,
    FORAGE_NDFD48,
    WET_FORAGE,
    PASTURE,
    MINERAL,
    /** In Mcal. */
    GROSS_ENERGY,
    /** In g. */
    MG_OF_MINERALS,
    ABSORBED_CA_OF_MINERALS,
    /** In mEq. */
    DCAD
}
