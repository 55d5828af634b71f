package org.ration4j.io.internal.table.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.internal.UsualNutrient.Span;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Phrase;

/** The feeds of a table whose names tell what they hold, as {@code witnesses.txt} has them. */
final class Witnesses {
    private record Rule(String subject, Span holds, Optional<Pattern> name) {}

    private static final List<Rule> RULES =
            DataFile.lines(Witnesses.class.getResourceAsStream("witnesses.txt")).stream()
                    .map(line -> line.split("\\s*;\\s*", 3))
                    .map(cells -> new Rule(
                            cells[0],
                            UsualNutrient.span(cells[1], 100),
                            Optional.of(cells[2])
                                    .filter(text -> !text.isEmpty())
                                    .map(text -> Pattern.compile("(?iU)" + text))))
                    .toList();

    /** No ordinary feed holds this share of a mineral throughout. */
    private static final double PURE = 0.05;

    private final Map<Integer, Boolean> additives = new HashMap<>();
    private final List<String> names;
    private final Lexicon words;
    private final IntPredicate hasProtein;
    private final Map<Integer, List<String>> namedAfter = new HashMap<>();

    /** A feed with protein is no pure mineral. */
    Witnesses(List<String> names, Lexicon words, IntPredicate hasProtein) {
        this.names = names;
        this.words = words;
        this.hasProtein = hasProtein;
    }

    /** The witnesses of a column, each with what it holds. */
    Map<Integer, Span> of(Column column, Evidence evidence) {
        String nutrient = evidence.nutrient().map(UsualNutrient::name).orElse("");

        Map<Integer, Span> found = new HashMap<>();
        for (Rule rule : RULES) {
            if (rule.subject().equals(nutrient)
                    || rule.subject().equalsIgnoreCase(evidence.family().name())) {
                column.feeds()
                        .filter(feed -> column.number(feed) > 0
                                && !(isPure(evidence, rule.holds()) && hasProtein.test(feed))
                                && isNamed(feed, rule, nutrient))
                        .forEach(feed -> found.putIfAbsent(feed, rule.holds()));
            }
        }
        return found;
    }

    /** Whether a feed that holds so much of a mineral is a salt. */
    static boolean isPure(Evidence evidence, Span holds) {
        return (evidence.family() == Family.MINERAL || evidence.family() == Family.TRACE) && holds.from() >= PURE;
    }

    /** An amino acid, an enzyme, urea or a premix, whose figures are like no ordinary feed's. */
    boolean isAdditive(int feed) {
        return additives.computeIfAbsent(
                feed,
                unused -> Phrase.ADDITIVE.in(names.get(feed))
                        || namedAfter(feed).stream()
                                .flatMap(name -> UsualNutrient.named(name).stream())
                                .anyMatch(usual -> usual.family() == Family.AMINO));
    }

    private List<String> namedAfter(int feed) {
        return namedAfter.computeIfAbsent(
                feed, unused -> words.nutrientsIn(names.get(feed)).toList());
    }

    private boolean isNamed(int feed, Rule rule, String nutrient) {
        String name = names.get(feed);
        return rule.name()
                        .map(pattern -> pattern.matcher(name).find())
                        .orElseGet(() -> namedAfter(feed).contains(nutrient))
                && !Phrase.MIXTURE.in(name);
    }
}
