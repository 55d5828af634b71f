package org.ration4j.internal.practice;

import java.util.Map;
import java.util.Set;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;

/**
 * What a model tells practice of one animal.
 *
 * @param table that of its species
 * @param column the class of animal, as the table heads it
 * @param states those of the table's column "When" that the animal is in
 * @param measures what only the model can measure, by the table's words for it
 * @param masses in kg, what a band may be per besides dry matter, by the table's words for it
 * @param intake about the kg of dry matter that it eats
 * @param needed nutrients that the model needs, so that it has refused a feed that lacks one, left it out, or counts a zero
 * @param overruled the bands in whose place the user has set something of the model's own, such as a guard
 */
public record Husbandry(
        PracticeTable table,
        String column,
        Set<String> states,
        Map<String, Measure> measures,
        Map<String, Double> masses,
        double intake,
        Set<Nutrient> needed,
        Set<String> overruled) {}
