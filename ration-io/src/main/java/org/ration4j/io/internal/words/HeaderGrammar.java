package org.ration4j.io.internal.words;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.internal.KnownUnit;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.io.internal.words.Header.Match;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon.Role;

/** Takes a header apart: {@code CP (% DM)}, {@code CP, %DM}, {@code Rohprotein in g/kg TM}, {@code Price, €/t}. */
public final class HeaderGrammar {
    private static final int LONGEST = 200;
    private static final String AMOUNTS = String.join("|", KnownUnit.spellings(KnownUnit.Use.AMOUNT));
    private static final String MASSES = String.join("|", KnownUnit.spellings(KnownUnit.Use.PER));
    private static final List<String> FEED_UNITS = KnownUnit.spellings(KnownUnit.Use.SYSTEM);

    /** A level of feeding, as in "ME-3x". */
    private static final Pattern LEVEL = Pattern.compile("(?i)[ -]*(?<!\\d)\\d ?x$");

    private static final List<Meaning> OF_THE_ROW = List.of(
            Meaning.SAMPLE,
            Meaning.GROUP,
            Meaning.NAME,
            Meaning.BASIS,
            Meaning.STATISTIC,
            Meaning.UNIT,
            Meaning.PACK,
            Meaning.CURRENCY,
            Meaning.NUTRIENT,
            Meaning.VALUE,
            Meaning.MATRIX,
            Meaning.KEY);

    private final Vocabulary vocabulary;
    private final Lexicon lexicon;
    private final Pattern unit;
    private final Pattern amount;

    HeaderGrammar(Vocabulary vocabulary, Lexicon lexicon) {
        this.vocabulary = vocabulary;
        this.lexicon = lexicon;
        String amounts = Stream.concat(
                        FEED_UNITS.stream(), vocabulary.countWords().map(Pattern::quote))
                .collect(joining("|", AMOUNTS + "|", ""));
        // A per cent sign after a digit is part of a name, as in "Soya meal 48 %".
        this.unit = Pattern.compile("(?i)(?<!\\d)(?<!\\d )[%‰]|(?<![\\p{L}\\d&&[^\\p{IsHan}]])(?:pp[mb]|(?:" + amounts
                + ")/(?:1000? ?g|" + MASSES + "))(?=DM|[^\\p{L}]|$)");
        this.amount = Pattern.compile("(?:^|[(\\[,] ?|(?<= )(?=(?:g|mg|(?i:MJ|kcal|Mcal))$))(" + AMOUNTS
                + "|(?i:MJ|kcal|Mcal)) ?(?:[)\\]]|$)");
    }

    boolean isDeclared(String word) {
        return vocabulary.isDeclared(word);
    }

    /** In one spelling, with its units and bases in English. */
    public String plain(String text) {
        return Spelling.plain(lexicon.translate(
                Spelling.plain(text.substring(0, Math.min(LONGEST, text.length()))), this::isKept));
    }

    /** "Na" is sodium, also in Polish, and "Pb" is lead wherever "PB" is protein. */
    private boolean isKept(String word) {
        return isDeclared(word)
                || Phrase.SYMBOL.is(word)
                || UsualNutrient.named(word)
                        .filter(usual -> usual.name().equals(word))
                        .isPresent();
    }

    boolean isUnit(String text) {
        String plain = plain(text).replaceAll("^[(\\[]|[)\\]]$", "");
        return unit.matcher(plain).lookingAt()
                || plain.matches(AMOUNTS)
                || (basis(text).isPresent() && !lexicon.is(plain, Role.NAME))
                || (plain.matches("[\\p{L}\\p{Sc}.]{0,6}/.*")
                        && PriceUnit.parse(plain).isPresent());
    }

    /** The basis, if that is all that a text says. */
    public Optional<Basis> basis(String text) {
        Spelling.Based based = Spelling.anyBasis(plain(text));
        String rest = lexicon.without(based.rest().replaceFirst("100 ?%", ""), Role.OF, Role.BASIS, Role.VALUE);
        return based.basis().filter(unused -> Vocabulary.key(rest).isEmpty());
    }

    /** The unit and basis that a heading names, whatever else it says. */
    public Header qualifier(String text) {
        Header header = content("? " + plain(text), false);
        return header.withBasis(header.basis().or(() -> basis(text)));
    }

    /** A header that is not known as it stands may be a known one in another spelling, and then keeps its own word for it. */
    Header parse(String header) {
        Header written = literally(header);
        if (written.match() != Header.Match.NONE) {
            return written;
        }
        String text = plain(header);
        String spaced = plain(text.replaceAll("(?<=\\p{L}\\p{Ll})(?=\\p{Lu}\\p{L})", " "));
        return Stream.concat(
                        Stream.of(spaced, lexicon.without(spaced, Role.QUALIFIER))
                                .map(this::literally)
                                .filter(known -> known.isNumeric() && known.meaning() != Meaning.VALUE),
                        respellings(spaced).map(this::literally).filter(known -> known.isContent() || known.isWater()))
                .filter(known -> known.match() != Header.Match.NONE)
                .findFirst()
                .map(known -> known.meaning() == Meaning.PRICE
                        ? known.as(Meaning.PRICE, known.name(), Header.Match.LOOSE)
                        : !known.isContent()
                                        || written.unit().isPresent()
                                                != known.unit().isPresent()
                                        || written.name().isEmpty()
                                ? known
                                : known.withWord(written.name()).as(known.meaning(), known.name(), Header.Match.LOOSE))
                .orElse(written);
    }

    /** Without "total", "predicted" or a bare "per kg"; and with a space before a unit that is glued on, as in "MEkcal/kg". */
    private Stream<String> respellings(String text) {
        String bare = lexicon.without(text, Role.TOTAL, Role.QUALIFIER);
        int slash = bare.indexOf('/');
        return Stream.concat(
                Stream.of(bare, bare.replaceFirst("(?i)^([^(\\[,]*[(\\[]?)/kg\\b", "$1")),
                IntStream.range(Math.max(1, slash - 4), slash)
                        .mapToObj(at -> bare.substring(0, at) + " " + bare.substring(at))
                        .filter(split -> unit.matcher(split).find()));
    }

    private Header literally(String header) {
        String text = plain(header).replaceFirst("^Fd ", "");
        if (Phrase.DEGRADATION_RATE.in(text)) {
            return literally(text.substring(0, 2) + " (% DM)");
        }
        Optional<Header> other = isDeclared(text)
                ? Optional.empty()
                : ofTheRow(header, text)
                        .or(() -> price(text))
                        .or(() -> InclusionHeader.parse(text, lexicon).filter(limit -> !isDeclared(limit.word())));
        if (other.isPresent()) {
            return other.get();
        }
        boolean varies = lexicon.has(text, Role.DEVIATION) && !text.matches("(?i)std\\.? (?!dev).*");
        Header content = content(lexicon.without(text, varies ? Role.DEVIATION : Role.MEAN), varies);
        String word = header.split("[(\\[,%]", -1)[0].strip();
        if (content.isWater()) {
            return content.withWord(word);
        }
        // "Mean protein" is CP only where no column says so plainly.
        return !varies && lexicon.has(text, Role.MEAN) && content.match() == Header.Match.EXACT
                ? content.withWord(word).as(content.meaning(), content.name(), Header.Match.LOOSE)
                : content;
    }

    /** A header that names no figure of the feed. */
    private Optional<Header> ofTheRow(String header, String text) {
        Matcher mass = amount.matcher(text);
        String word = mass.find() && lexicon.has(text, Role.PACK)
                ? text.substring(0, mass.start())
                : text.contains("%") ? "" : text;
        return OF_THE_ROW.stream()
                .filter(meaning -> lexicon.is(word, Role.valueOf(meaning.name()))
                        || (text.startsWith("/") && lexicon.is(header, Role.valueOf(meaning.name()))))
                .findFirst()
                .or(() -> unit.matcher(text).find() ? Optional.empty() : compound(text))
                .map(meaning -> Header.of(meaning, meaning == Meaning.PACK && mass.find(0) ? mass.group(1) : ""));
    }

    /** "Name of feed" and "Product name" are names; "ingredient_id" and "Date of analysis" are keys. */
    private Optional<Meaning> compound(String text) {
        String spaced = text.replaceAll("(?<=\\p{Ll})(?=Id$|ID$|Name$)", " ");
        if (lexicon.has(spaced, Role.NAME)
                && Vocabulary.key(lexicon.without(spaced, Role.NAME, Role.OF)).isEmpty()) {
            return Optional.of(Meaning.NAME);
        }
        boolean key = spaced.contains(" ")
                && lexicon.before(spaced, Role.KEY)
                        .or(() -> lexicon.after(spaced, Role.KEY))
                        .isPresent();
        return key || text.equals("#") ? Optional.of(Meaning.KEY) : Optional.empty();
    }

    private Optional<Header> price(String text) {
        return lexicon.after(text, Role.PRICE)
                .map(rest -> lexicon.without(rest, Role.FILLER, Role.PRICE))
                .or(() -> Optional.of(text)
                        .filter(it -> it.matches("\\p{Sc}/.*")
                                || (it.contains("/")
                                        && Lexicon.currency(it.substring(0, it.indexOf('/')))
                                                .isPresent())))
                .map(rest -> Spelling.plain(" " + rest.replaceAll("[()\\[\\],:]", " ")))
                .map(PriceUnit::withSlash)
                .map(rest -> Header.of(Meaning.PRICE, rest)
                        .as(Meaning.PRICE, rest, Phrase.PLAIN_PRICE.in(text) ? Match.EXACT : Match.LOOSE));
    }

    private Header content(String text, boolean varies) {
        Matcher found = unit.matcher(text);
        if (!found.find()) {
            return withoutWholeUnit(text, varies);
        }
        String before = text.substring(0, found.start());
        String after = text.substring(found.end());
        if (Vocabulary.key(before).isEmpty()) {
            // "% CP" is crude protein in per cent, and "UFL/kg" is UFL.
            boolean feedUnit = FEED_UNITS.contains(found.group().split("/", -1)[0]);
            before = feedUnit ? found.group().split("/", -1)[0] : after;
            after = feedUnit ? after : "";
        }
        Spelling.Based name = Spelling.lastBasis(before.strip());
        Spelling.Based rest = Spelling.anyBasis(after.replace(found.group(), " "));
        String whole = lexicon.without(rest.rest().replaceAll("[()\\[\\],;:]", " "), Role.OF, Role.BASIS)
                .replaceAll("^\\W+$", "")
                .strip();
        return named(
                name.rest(),
                varies,
                Optional.of(vocabulary.unit(found.group())),
                rest.basis().or(name::basis),
                vocabulary.nameOf(whole).or(() -> lexicon.nutrient(whole)).orElse(whole));
    }

    private Header withoutWholeUnit(String text, boolean varies) {
        Spelling.Based name = Spelling.lastBasis(text);
        String bare = name.rest()
                .replaceAll("[(\\[,]? ?/kg[ )\\]]*$|[(\\[ )\\]]+$", "")
                .strip();
        if (FEED_UNITS.contains(bare) && !isDeclared(bare)) {
            return new Header(
                    varies ? Meaning.STANDARD_DEVIATION : Meaning.CONTENT,
                    bare,
                    bare,
                    Match.LOOSE,
                    Optional.of(WrittenUnit.parse(bare + "/kg")),
                    name.basis(),
                    "");
        }
        Matcher only = amount.matcher(name.rest());
        return only.find() && only.start() > 0 && !isDeclared(name.rest())
                ? named(only.replaceFirst(" "), varies, Optional.of(WrittenUnit.parse(only.group(1))), name.basis(), "")
                : named(name.rest(), varies, Optional.empty(), name.basis(), "");
    }

    private Header named(
            String text, boolean varies, Optional<WrittenUnit> unitOf, Optional<Basis> basis, String shareOf) {
        List<String> parts = Arrays.stream(text.split("[()\\[\\],;:]", -1))
                .map(String::strip)
                .filter(part -> !Vocabulary.key(part).isEmpty() && !lexicon.is(part, Role.FILLER))
                .toList();
        String word = parts.size() < 2
                ? String.join("", parts)
                : parts.get(0) + " (" + String.join(", ", parts.subList(1, parts.size())) + ")";
        List<String> bare = parts.stream()
                .map(this::withoutFiller)
                .filter(part -> !part.isEmpty())
                .toList();
        Header header = new Header(
                varies ? Meaning.STANDARD_DEVIATION : Meaning.CONTENT, word, word, Match.NONE, unitOf, basis, shareOf);
        if (!bare.isEmpty()
                && bare.stream()
                        .allMatch(part -> Vocabulary.key(lexicon.without(part, Role.OF, Role.NAME))
                                .matches("(dm|drymatter)+"))) {
            return header.as(varies ? Meaning.IGNORED : Meaning.DRY_MATTER, Header.DRY_MATTER, Match.EXACT);
        }
        if (!varies && bare.size() == 1 && lexicon.is(bare.get(0), Role.MOISTURE) && !isDeclared(word)) {
            return header.as(Meaning.MOISTURE, Header.DRY_MATTER, Match.EXACT);
        }
        if (word.matches("\\p{L} \\p{L}") && !isDeclared(word)) {
            return header; // "N_A" is no sodium.
        }
        Optional<String> foreign = Optional.of(word).filter(it -> !isKept(it)).flatMap(lexicon::nutrient);
        Optional<String> exact = one(parts, vocabulary::nameOf).filter(name -> foreign.isEmpty() || word.length() > 2);
        return exact.map(name -> header.as(header.meaning(), name, Match.EXACT))
                .or(() -> foreign.or(() -> one(bare, this::loosely))
                        .map(name -> header.as(
                                header.meaning(), vocabulary.nameOf(name).orElse(name), Match.LOOSE)))
                .orElse(header.as(
                        header.meaning(), bare.size() == 1 && parts.size() == 1 ? bare.get(0) : word, Match.NONE));
    }

    /** "Ca in" before a unit is Ca, and "ME-3x" is ME. */
    private String withoutFiller(String part) {
        String rest = lexicon.before(part, Role.OF)
                .or(() -> lexicon.before(part, Role.FILLER))
                .filter(it -> !it.isEmpty())
                .orElse(part);
        String plain = LEVEL.matcher(rest).replaceFirst("");
        return plain.isEmpty() || loosely(plain).isPresent() ? plain : rest;
    }

    /** "Ether extract (EE)" is one nutrient said twice; "Lysine (digestible)" is not lysine. */
    private static Optional<String> one(List<String> parts, Function<String, Optional<String>> nameOf) {
        List<Optional<String>> names = parts.stream().map(nameOf).distinct().toList();
        return names.size() == 1
                ? names.get(0)
                : parts.isEmpty() ? Optional.empty() : nameOf.apply(String.join(" ", parts));
    }

    /** In any language, also if it is followed by its abbreviation: "Rohprotein XP". */
    private Optional<String> loosely(String text) {
        Function<String, Optional<String>> nameOf =
                word -> vocabulary.nameOf(word).or(() -> isKept(word) ? Optional.empty() : lexicon.nutrient(word));
        String[] halves = text.split(" (?=\\S+$)|(?<=\\p{IsHan})(?=\\p{Alpha}+$)", 2);
        return nameOf.apply(text)
                .or(() -> halves.length < 2
                        ? Optional.empty()
                        : nameOf.apply(halves[0])
                                .filter(name -> nameOf.apply(halves[1]).equals(Optional.of(name))));
    }
}
