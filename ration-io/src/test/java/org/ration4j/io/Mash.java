package org.ration4j.io;

import java.util.Map;
import java.util.SplittableRandom;

/** A mash with limestone from a stock, some of it by way of a premix. Amounts are kg in a batch of a tonne. */
record Mash(
        int premix,
        int limestonePercent,
        double calciumPercent,
        int batches,
        int stock,
        boolean canBuy,
        boolean hasShells) {
    private static final String HEAD = """
            format: 1
            currency: EUR
            basis: as-fed
            nutrients: {CP: "%", Ca: "%"}
            feeds:
              - {name: Limestone, price: 0.06, contents: {CP: 0, Ca: 38}}
            """;
    private static final String VITAMINS = "  - {name: Vitamins, price: 4, contents: {CP: 0, Ca: 0}}\n";

    /** The stock is near what is needed, so that it often lasts only if the premix is forgotten. */
    static Mash draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double calcium = random.nextInt(20, 40) / 10.0;
        int batches = random.nextInt(1, 50);
        int stock = (int) (batches * 1000 * calcium / 38 * random.nextDouble(0.7, 1.2));
        return new Mash(
                random.nextInt(10, 40),
                random.nextInt(40, 90),
                calcium,
                batches,
                stock,
                random.nextBoolean(),
                random.nextBoolean());
    }

    ProblemFile withPremix() {
        String recipe = HEAD + VITAMINS + "limits:\n" + exactly("Limestone", limestonePercent)
                + exactly("Vitamins", 100 - limestonePercent);
        String mash = mash("  - {name: Premix, formula: premix.yaml}\n", exactly("Premix", premix));
        return Folder.read("mash.yaml", Map.of("mash.yaml", mash, "premix.yaml", recipe));
    }

    ProblemFile withItsParts() {
        double limestone = premix * limestonePercent / 100.0;
        String limits = exactly("Vitamins", premix - limestone)
                + "  - {of: {feed: Limestone}, min: %s kg}\n".formatted(limestone);
        return Folder.read("mash.yaml", Map.of("mash.yaml", mash(VITAMINS, limits)));
    }

    private String mash(String moreFeeds, String moreLimits) {
        String shells = hasShells ? "  - {name: Shells, price: 0.2, contents: {CP: 0, Ca: 36}}\n" : "";
        return HEAD
                + shells
                + moreFeeds
                + """
                  - {name: Maize, price: 0.24, contents: {CP: 8, Ca: 0}}
                  - {name: Soya, price: 0.45, contents: {CP: 46, Ca: 0.3}}
                periods: [{name: Layers, batches: %s}]
                stocks: {Limestone: {amount: %s kg%s}}
                limits:
                  - {of: as-fed, min: 1 t, max: 1 t}
                  - {of: CP, per: as-fed, min: 17 %%}
                  - {of: Ca, per: as-fed, min: %s %%, max: %4$s %%}
                """.formatted(batches, stock, canBuy ? ", then-buy-at: 0.1" : "", calciumPercent)
                + moreLimits;
    }

    private static String exactly(String feed, double kilograms) {
        return "  - {of: {feed: %s}, min: %s kg, max: %2$s kg}\n".formatted(feed, kilograms);
    }
}
