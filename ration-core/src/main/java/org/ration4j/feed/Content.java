package org.ration4j.feed;

import org.ration4j.quantity.Quantity;

/**
 * How much of a nutrient a feed holds. Contents that vary are taken as independent and normally distributed.
 *
 * @param mean a concentration, such as 9.93 MJ/kg or 12 %, or the amount in one kg
 * @param basis the kilogram it refers to
 * @param standardDeviation how much it varies; zero if it is certain
 */
public record Content(Quantity mean, Basis basis, Quantity standardDeviation) {
    /** A content that is certain. */
    public static Content of(Quantity mean, Basis basis) {
        return new Content(mean, basis, Quantity.of(0, mean.unit()));
    }

    /** This content with a standard deviation, on the same basis. */
    public Content withStandardDeviation(Quantity deviation) {
        return new Content(mean, basis, deviation);
    }
}
