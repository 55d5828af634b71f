package org.ration4j.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.quantity.Unit;

/** Reads headers: {@code CP (% DM)}, {@code CP, %DM}, {@code Crude protein [g kg-1 DM]}, {@code Price, €/t}. */
final class Headers {
    private static final int LONGEST = 200;
    private static final Set<String> NAMES = Set.of(
            "name",
            "names",
            "feed",
            "feeds",
            "feedname",
            "feedstuff",
            "feedstuffs",
            "ingredient",
            "ingredients",
            "ingredientname",
            "feedingredient",
            "rawmaterial",
            "nameoffeed");
    private static final Set<String> GROUPS = Set.of(
            "group", "groups", "category", "class", "type", "feedgroup", "feedtype", "feedcategory", "feedclass");
    private static final Set<String> FILLERS = Set.of("macro", "micro", "content", "");
    private static final Pattern PRICE = Pattern.compile(
            "(?i)(?:feed |unit )?(?:prices?|costs?|preis|prix|precio|preço|custo)(?!\\p{L})(.*)|(\\p{Sc}/.*)");
    private static final Pattern DEVIATION =
            Pattern.compile("(?i)(?<!\\p{L})(sd|s\\.d\\.|std\\.? ?dev\\.?|standard deviation)(?!\\p{L})");

    private final Vocabulary vocabulary;
    private final Map<String, String> mapped = new HashMap<>();
    private final Pattern unit;

    /** A header that the user has mapped is read as if it said what it is mapped to. */
    Headers(Vocabulary vocabulary, Map<String, String> columns) {
        this.vocabulary = vocabulary;
        columns.forEach((header, meaning) -> mapped.put(mappingKey(header), meaning));
        String counts =
                vocabulary.countWords().map(word -> "|" + Pattern.quote(word)).collect(joining());
        // A per cent sign after a digit is part of a name, as in "Soya meal 48 %".
        this.unit = Pattern.compile(
                "(?i)(?<!\\d)(?<!\\d )%|(?<![\\p{L}\\d])(?:ppm|g/100 ?g|(?:kg|g|mg|µg|ug|mcg|MJ|kJ|Mcal|kcal|kIU|IU"
                        + counts + ")/(?:kg|g|lb|t))(?=DM|[^\\p{L}]|$)");
    }

    static String mappingKey(String header) {
        return header.replaceAll("[\\s\\p{Z}]+", "").toLowerCase(Locale.ROOT);
    }

    boolean isMapped(String header) {
        return mapped.containsKey(mappingKey(header));
    }

    /** Whether a cell holds only a unit or a basis, as those of a unit row do. */
    boolean isUnit(String text) {
        String plain = Spelling.plain(text.substring(0, Math.min(LONGEST, text.length())))
                .replaceAll("^[(\\[]|[)\\]]$", "");
        Spelling.Based based = Spelling.anyBasis(plain);
        return unit.matcher(plain).lookingAt()
                || (based.basis().isPresent() && based.rest().isEmpty() && !NAMES.contains(Vocabulary.key(plain)))
                || (plain.matches("[\\p{L}\\p{Sc}]{0,6}/.*")
                        && PriceUnit.parse(plain).isPresent());
    }

    Header read(String header) {
        return read(header, "");
    }

    /** The units are what the rows below the header, or the cells themselves, add to it. */
    Header read(String header, String units) {
        String meaning = mapped.get(mappingKey(header));
        if (meaning != null) {
            if (Vocabulary.key(meaning).matches("ignored?|skip")) {
                return Header.of(Meaning.IGNORED, header);
            }
            Header own = parse(meaning);
            Header said = own.unit().isPresent()
                            || (own.meaning() == Meaning.PRICE && !own.name().isBlank())
                    ? own
                    : parse(meaning + " " + units);
            return new Header(said.meaning(), said.name(), true, said.unit(), said.basis(), said.shareOf());
        }
        Header alone = parse(header);
        return units.isBlank() || !alone.isNumeric() ? alone : parse(header + " (" + units + ")");
    }

    private Header parse(String header) {
        String text = Spelling.plain(header.substring(0, Math.min(LONGEST, header.length())))
                .replaceFirst("^Fd ", "");
        if (NAMES.contains(Vocabulary.key(text)) || GROUPS.contains(Vocabulary.key(text))) {
            return Header.of(NAMES.contains(Vocabulary.key(text)) ? Meaning.NAME : Meaning.GROUP, text);
        }
        Matcher price = PRICE.matcher(text);
        if (price.matches()) {
            return Header.of(
                    Meaning.PRICE,
                    Objects.requireNonNullElse(price.group(1), text).strip());
        }
        Matcher deviation = DEVIATION.matcher(text);
        boolean varies = deviation.find();
        text = deviation.replaceAll(" ").strip();

        Matcher found = unit.matcher(text);
        if (!found.find()) {
            Spelling.Based name = Spelling.lastBasis(text);
            return content(name.rest(), varies, Optional.empty(), name.basis(), "");
        }
        Optional<Unit> parsed = Optional.of(found.group().contains("100") ? Unit.PERCENT : Unit.parse(found.group()));
        String before = text.substring(0, found.start());
        String after = text.substring(found.end());
        if (Vocabulary.key(before).isEmpty()) {
            before = after; // "% CP" is crude protein in per cent.
            after = "";
        }
        Spelling.Based name = Spelling.lastBasis(before.strip());
        Spelling.Based rest = Spelling.anyBasis(after.replace(found.group(), " "));
        String shareOf = rest.rest().replaceAll("[()\\[\\],;:]", " ").strip().replaceFirst("(?i)^(of|in) ", "");
        return content(
                name.rest(),
                varies,
                parsed,
                rest.basis().or(name::basis),
                vocabulary.nameOf(shareOf).orElse(shareOf));
    }

    private Header content(String text, boolean varies, Optional<Unit> unitOf, Optional<Basis> basis, String shareOf) {
        List<String> parts = Arrays.stream(text.split("[()\\[\\],;:]", -1))
                .map(String::strip)
                .filter(part -> !FILLERS.contains(Vocabulary.key(part)))
                .toList();
        if (!varies
                && !parts.isEmpty()
                && parts.stream().allMatch(part -> Vocabulary.key(part).matches("dm|drymatter"))) {
            return new Header(Meaning.DRY_MATTER, "DM", true, unitOf, basis, shareOf);
        }
        if (!varies && parts.size() == 1 && Vocabulary.key(parts.get(0)).equals("moisture")) {
            return new Header(Meaning.MOISTURE, "DM", true, unitOf, basis, shareOf);
        }
        // "Ether extract (EE)" is one nutrient said twice; "Lysine (digestible)" is not lysine.
        List<Optional<String>> names =
                parts.stream().map(vocabulary::nameOf).distinct().toList();
        Optional<String> known = names.size() == 1
                ? names.get(0)
                : parts.isEmpty() ? Optional.empty() : vocabulary.nameOf(String.join(" ", parts));
        String own = parts.size() < 2
                ? String.join("", parts)
                : parts.get(0) + " (" + String.join(", ", parts.subList(1, parts.size())) + ")";
        return new Header(
                varies ? Meaning.STANDARD_DEVIATION : Meaning.CONTENT,
                known.orElse(own),
                known.isPresent(),
                unitOf,
                basis,
                shareOf);
    }
}
