package org.ration4j.io.internal.table.locate;

import java.util.Optional;
import org.ration4j.feed.Basis;

/**
 * What the titles and footnotes of a sheet say of all its figures.
 *
 * @param basis the basis, if it is plainly stated, as by "all values on a dry basis"
 * @param basisOfUnits the basis that comes with a unit or in another language, as in "per kg dry matter"
 * @param per what a header's "(g)" is per, as "/kg"
 * @param doubtsBarePrices whether prices are said to be per something other than a kg
 */
public record Remarks(
        Optional<Basis> basis, Optional<Basis> basisOfUnits, Optional<String> per, boolean doubtsBarePrices) {}
