package org.ration4j.monogastric;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Require;
import org.ration4j.internal.Words;
import org.ration4j.internal.practice.Kinds;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** What a problem's feeds supply to one species, from whatever their table calls it. */
final class FeedValues {
    /** A feed with this share of one amino acid is that amino acid, and all of it is digested. */
    static final double PURE = 0.2;

    /** A feed with this share of fat is a fat. */
    private static final double FAT = 0.6;

    private final List<Feed> feeds;
    private final Species species;
    private final Optional<Quantity> digestibility;
    private final boolean missingIsZero;
    private final Map<Nutrient, Names.Meaning> meanings = new LinkedHashMap<>();
    private final Set<Feed> supplements;
    private final Map<Essential, Source> sources = new EnumMap<>(Essential.class);
    private final List<Warning> assumptions = new ArrayList<>();
    private final List<Warning> gaps = new ArrayList<>();

    /** The amino acids of which some feed's total was taken times the digestibility. */
    private final Set<String> estimated = new LinkedHashSet<>();

    /**
     * Where an essential comes from.
     *
     * @param nutrient as the table names it
     * @param perKg in base units per kg as fed of each feed; NaN where it is not known
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Source(Nutrient nutrient, double[] perKg) {}

    /** Throws if a feed lacks what no formula can do without. */
    FeedValues(RationProblem problem, Monogastric<?> model, Set<Essential> needed) {
        this.feeds = problem.feeds();
        this.species = model.species();
        this.digestibility = model.digestibility();
        this.missingIsZero = problem.missingContentsAreZero();
        this.supplements = feeds.stream().filter(FeedValues::isSupplement).collect(Collectors.toSet());
        feeds.forEach(feed -> feed.nutrients().forEach(nutrient -> meanings.computeIfAbsent(nutrient, Names::of)));
        needed.forEach(essential -> sources.put(essential, source(essential)));
        refuseWhatIsLacking();
        keepWhatIsGiven();
    }

    /** A mineral, a premix, a fat or a pure amino acid, in which a blank is none. */
    static boolean isSupplement(Feed feed) {
        double protein = asFed(feed, Nutrient.CP);
        boolean hasNoEnergy = feed.nutrients().stream()
                .filter(nutrient -> nutrient.unit().convertsTo(Unit.MEGAJOULE))
                .noneMatch(energy -> asFed(feed, energy) > 0);
        return protein == 0
                || Kinds.isInGroup(feed, "premix")
                || (Double.isNaN(protein) && hasNoEnergy)
                || asFed(feed, Nutrient.FAT) >= FAT
                || isPureAminoAcid(feed);
    }

    static boolean isPureAminoAcid(Feed feed) {
        return feed.nutrients().stream()
                .anyMatch(nutrient -> nutrient.unit().convertsTo(Unit.GRAM)
                        && asFed(feed, nutrient) >= PURE
                        && Names.isAminoAcid(Names.of(nutrient).word()));
    }

    /** In base units per kg; NaN if it is not known. */
    static double asFed(Feed feed, Nutrient nutrient) {
        return feed.content(nutrient)
                .map(content -> content.mean().base()
                        * (content.basis() == Basis.AS_FED
                                ? 1
                                : feed.dryMatter().map(Quantity::base).orElse(Double.NaN)))
                .orElse(Double.NaN);
    }

    /** The table's columns for a word: those that suit the species best, so that no other's values fill their blanks. */
    private List<Nutrient> columns(String word, boolean isDigestible, Unit unit) {
        SortedMap<Integer, List<Nutrient>> byRank = new TreeMap<>();
        meanings.forEach((nutrient, meaning) -> {
            if (meaning.word().equals(word)
                    && meaning.isDigestible() == isDigestible
                    && nutrient.unit().convertsTo(unit)) {
                meaning.whose()
                        .rankFor(species)
                        .ifPresent(rank -> byRank.computeIfAbsent(rank, unused -> new ArrayList<>())
                                .add(nutrient));
            }
        });
        return byRank.values().stream().findFirst().orElse(List.of());
    }

    private static double first(Feed feed, List<Nutrient> columns) {
        return columns.stream()
                .mapToDouble(column -> asFed(feed, column))
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(Double.NaN);
    }

    private Source source(Essential essential) {
        List<Nutrient> columns = columns(essential.word, essential.isAminoAcid(), essential.unit());
        double[] perKg = essential.isAminoAcid()
                ? digestible(essential.word)
                : feeds.stream().mapToDouble(feed -> first(feed, columns)).toArray();
        return new Source(columns.isEmpty() ? essential.nutrient() : columns.get(0), perKg);
    }

    /** As given; else a sum such as Met+Cys from its parts; else from the total, where that is pure or the digestibility is stated. */
    private double[] digestible(String word) {
        List<Nutrient> given = columns(word, true, Unit.GRAM);
        List<Nutrient> totals = columns(word, false, Unit.GRAM);
        List<double[]> parts = word.contains("+")
                ? Stream.of(word.split("\\+", -1)).map(this::digestible).toList()
                : List.of();
        double[] perKg = new double[feeds.size()];
        for (int j = 0; j < perKg.length; j++) {
            Feed feed = feeds.get(j);
            double total = first(feed, totals);
            perKg[j] = first(feed, given);
            if (Double.isNaN(perKg[j]) && (total == 0 || (total > 0 && isPureAminoAcid(feed)))) {
                perKg[j] = total;
            } else if (Double.isNaN(perKg[j]) && total > 0 && digestibility.isPresent()) {
                perKg[j] = total * digestibility.get().base();
                estimated.add(word);
            } else if (Double.isNaN(perKg[j]) && !parts.isEmpty()) {
                double second = parts.get(1)[j];
                perKg[j] = parts.get(0)[j] + (Double.isNaN(second) && supplements.contains(feed) ? 0 : second);
            }
        }
        return perKg;
    }

    private Source of(Essential essential) {
        return requireNonNull(sources.get(essential));
    }

    /** The feeds that do not give an essential, among the supplements or among the others. */
    private List<String> lacking(Essential essential, boolean ofSupplements) {
        return IntStream.range(0, feeds.size())
                .filter(j ->
                        Double.isNaN(of(essential).perKg()[j]) && supplements.contains(feeds.get(j)) == ofSupplements)
                .mapToObj(j -> feeds.get(j).name())
                .toList();
    }

    /** Of the two forms, the one that fewer feeds lack; if both are given, the one that is usual for the species. */
    private Essential phosphorus() {
        List<Essential> forms = species.isPoultry()
                ? List.of(Essential.AVAILABLE_P, Essential.DIGESTIBLE_P)
                : List.of(Essential.DIGESTIBLE_P, Essential.AVAILABLE_P);
        return lacking(forms.get(1), false).size()
                        < lacking(forms.get(0), false).size()
                ? forms.get(1)
                : forms.get(0);
    }

    private boolean isRequired(Essential essential) {
        return essential.isRequired || essential == phosphorus();
    }

    /** What no feed gives cannot count as zero, even where blanks do. */
    private void refuseWhatIsLacking() {
        Map<Essential, List<String>> totalsOnly = new EnumMap<>(Essential.class);
        List<String> wanted = new ArrayList<>();
        for (Essential essential : sources.keySet()) {
            List<String> lacking = isRequired(essential) ? lacking(essential, false) : List.of();
            boolean inNone = lacking.size() == feeds.size() - supplements.size();
            if (essential.isAminoAcid()
                    && feeds.stream().anyMatch(feed -> lacking.contains(feed.name()) && hasATotal(feed, essential))) {
                totalsOnly.put(essential, lacking);
            } else if (!lacking.isEmpty() && (inNone || !missingIsZero)) {
                wanted.add(
                        inNone
                                ? asked(essential)
                                : "the " + of(essential).nutrient() + " content of " + Words.shortList(lacking));
            }
        }
        if (!totalsOnly.isEmpty()) {
            throw Require.bad(
                    "The Brazilian Tables 2024 need digestible amino acids, and for %s there are only total ones in %s. Give digestible ones, under names such as '%s';"
                            + " or state the animal's digestibility, as in 'digestibility: 85 %%', which is then taken for all but pure amino acids",
                    Words.list(
                            totalsOnly.keySet().stream().map(acid -> acid.word).toList()),
                    Words.shortList(totalsOnly.values().stream()
                            .flatMap(List::stream)
                            .distinct()
                            .toList()),
                    totalsOnly.keySet().iterator().next().nutrient());
        }
        if (!wanted.isEmpty()) {
            throw Require.bad(
                    "The Brazilian Tables 2024 need %s; give it under that name, with its unit and basis, and 0 where there is none",
                    Words.list(wanted));
        }
    }

    private String asked(Essential essential) {
        return switch (essential) {
            case ME -> species.isPoultry() ? "ME for poultry, as 'AMEn' or 'ME poultry'" : "ME for pigs, as 'ME pig'";
            case AVAILABLE_P, DIGESTIBLE_P ->
                "available or digestible phosphorus, as 'avP' or 'dP' (total P will not do)";
            default -> "'" + essential.nutrient() + "'";
        };
    }

    /** Drops what not every feed gives, and says what is assumed of the rest. */
    private void keepWhatIsGiven() {
        Essential phosphorus = phosphorus();
        List<Essential> notAsked = sources.keySet().stream()
                .filter(essential ->
                        !isRequired(essential) && !lacking(essential, false).isEmpty())
                .toList();
        List<Essential> dropped = notAsked.stream()
                .filter(essential -> essential.isAminoAcid() && isInTheTable(essential))
                .toList();
        if (!dropped.isEmpty()) {
            gaps.add(WarningCode.NEED_DROPPED.of(
                    dropped.stream().map(acid -> nutrient(acid).name()).toList(),
                    dropped.stream()
                            .flatMap(acid -> lacking(acid, false).stream())
                            .distinct()
                            .toList(),
                    List.of()));
        }
        sources.keySet().removeAll(notAsked);
        sources.remove(phosphorus == Essential.AVAILABLE_P ? Essential.DIGESTIBLE_P : Essential.AVAILABLE_P);
        if (isEnergyPlain()) {
            assumptions.add(WarningCode.PLAIN_ENERGY.of());
        }
        if (!estimated.isEmpty()) {
            assumptions.add(WarningCode.DIGESTIBILITY_ASSUMED.of(digestibility.orElseThrow()));
        }
        note(
                WarningCode.NEEDS_NOT_ASKED,
                notAsked.stream()
                        .filter(essential -> essential != Essential.AVAILABLE_P && essential != Essential.DIGESTIBLE_P)
                        .map(essential -> essential.nutrient().name()),
                Stream.of());
        for (boolean ofSupplements : List.of(false, true)) {
            List<Essential> blank = sources.keySet().stream()
                    .filter(essential -> !lacking(essential, ofSupplements).isEmpty())
                    .toList();
            note(
                    ofSupplements ? WarningCode.ZEROS_IN_SUPPLEMENTS : WarningCode.ZEROS_ASSUMED,
                    blank.stream().map(essential -> nutrient(essential).name()),
                    blank.stream().flatMap(essential -> lacking(essential, ofSupplements).stream()));
        }
    }

    /** Whether a feed other than a supplement has a figure for an amino acid, digestible or total. */
    private boolean isInTheTable(Essential acid) {
        return lacking(acid, false).size() < feeds.size() - supplements.size()
                || feeds.stream().anyMatch(feed -> !supplements.contains(feed) && hasATotal(feed, acid));
    }

    private boolean hasATotal(Feed feed, Essential acid) {
        return first(feed, columns(acid.word, false, Unit.GRAM)) > 0;
    }

    private void note(WarningCode code, Stream<String> names, Stream<String> concerned) {
        List<String> all = names.toList();
        if (!all.isEmpty()) {
            assumptions.add(code.of(all, concerned.distinct().toList(), List.of()));
        }
    }

    /** What is asked for. */
    Set<Essential> essentials() {
        return sources.keySet();
    }

    /** As the table names it. */
    Nutrient nutrient(Essential essential) {
        return of(essential).nutrient();
    }

    /** In base units per kg as fed of the feed at this place. */
    double content(Essential essential, int feed) {
        double given = of(essential).perKg()[feed];
        return Double.isNaN(given) ? 0 : given;
    }

    double[] contents(Essential essential) {
        return IntStream.range(0, feeds.size())
                .mapToDouble(j -> content(essential, j))
                .toArray();
    }

    /** Whether the table's ME names no species. */
    boolean isEnergyPlain() {
        return Names.of(nutrient(Essential.ME)).whose() == Names.Whose.ANYONE;
    }

    List<Warning> assumptions() {
        return assumptions;
    }

    /** The warning on amino acids that the table has, but not for every feed. */
    List<Warning> gaps() {
        return gaps;
    }
}
