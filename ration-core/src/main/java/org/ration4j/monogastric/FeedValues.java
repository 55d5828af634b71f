package org.ration4j.monogastric;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.Require;
import org.ration4j.internal.Words;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** What a problem's feeds supply to one species, from whatever their table calls it. */
final class FeedValues {
    private final List<Feed> feeds;
    private final Species species;
    private final Optional<Quantity> digestibility;
    private final boolean missingIsZero;
    final Columns columns;
    private final Essential phosphorus;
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
        this.columns = new Columns(feeds, species);
        needed.forEach(essential -> sources.put(essential, source(essential)));
        this.phosphorus = phosphorus();
        refuseWhatIsLacking();
        keepWhatIsGiven();
    }

    private Source source(Essential essential) {
        List<Nutrient> named = columns.named(essential.word, essential.isAminoAcid(), essential.unit());
        double[] perKg = essential.isAminoAcid()
                ? digestible(essential.word)
                : columns.figures(essential.word, false, essential.unit());
        return new Source(named.isEmpty() ? essential.nutrient() : named.get(0), perKg);
    }

    /** As given; else a sum such as Met+Cys from its parts; else from the total, where that is pure or the digestibility is stated. */
    private double[] digestible(String word) {
        double[] perKg = columns.figures(word, true, Unit.GRAM);
        double[] totals = columns.figures(word, false, Unit.GRAM);
        List<double[]> parts = word.contains("+")
                ? Stream.of(word.split("\\+", -1)).map(this::digestible).toList()
                : List.of();
        for (int j = 0; j < perKg.length; j++) {
            double total = totals[j];
            if (Double.isNaN(perKg[j]) && (total == 0 || (total > 0 && columns.isPureAminoAcid(j)))) {
                perKg[j] = total;
            } else if (Double.isNaN(perKg[j]) && total > 0 && digestibility.isPresent()) {
                perKg[j] = total * digestibility.get().base();
                estimated.add(word);
            } else if (Double.isNaN(perKg[j]) && !parts.isEmpty()) {
                double second = parts.get(1)[j];
                perKg[j] = parts.get(0)[j] + (Double.isNaN(second) && columns.isSupplement(j) ? 0 : second);
            }
        }
        return perKg;
    }

    private Source of(Essential essential) {
        return requireNonNull(sources.get(essential));
    }

    /** The feeds that do not give an essential, among the supplements or among the others. */
    private List<String> lacking(Essential essential, boolean ofSupplements) {
        double[] perKg = of(essential).perKg();
        List<String> names = new ArrayList<>();
        for (int j = 0; j < perKg.length; j++) {
            if (Double.isNaN(perKg[j]) && columns.isSupplement(j) == ofSupplements) {
                names.add(feeds.get(j).name());
            }
        }
        return names;
    }

    /** Whether any feed that is no supplement has a figure. */
    private boolean isGiven(double[] perKg) {
        return IntStream.range(0, perKg.length).anyMatch(j -> !columns.isSupplement(j) && !Double.isNaN(perKg[j]));
    }

    /** Whether a feed that is no supplement has only the total of an amino acid. */
    private boolean hasOnlyATotal(Essential acid) {
        double[] totals = columns.figures(acid.word, false, Unit.GRAM);
        return IntStream.range(0, totals.length)
                .anyMatch(j -> totals[j] > 0 && !columns.isSupplement(j) && Double.isNaN(of(acid).perKg()[j]));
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
        return essential.isRequired || essential == phosphorus;
    }

    /** What no feed gives cannot count as zero, even where blanks do. */
    private void refuseWhatIsLacking() {
        Map<Essential, List<String>> totalsOnly = new EnumMap<>(Essential.class);
        List<String> wanted = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Essential essential : sources.keySet()) {
            List<String> lacking = isRequired(essential) ? lacking(essential, false) : List.of();
            boolean inNone = !lacking.isEmpty() && !isGiven(of(essential).perKg());
            if (!lacking.isEmpty() && essential.isAminoAcid() && hasOnlyATotal(essential)) {
                totalsOnly.put(essential, lacking);
            } else if (!lacking.isEmpty() && (inNone || !missingIsZero)) {
                names.add(of(essential).nutrient().name());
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
            throw new BadInput(
                    "The Brazilian Tables 2024 need " + Words.list(wanted)
                            + "; give it under that name, with its unit and basis, and 0 where there is none",
                    names);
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
        List<Essential> notAsked = sources.keySet().stream()
                .filter(essential ->
                        !isRequired(essential) && !lacking(essential, false).isEmpty())
                .toList();
        List<Essential> dropped = notAsked.stream()
                .filter(essential ->
                        essential.isAminoAcid() && (isGiven(of(essential).perKg()) || hasOnlyATotal(essential)))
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
        double[] perKg = new double[feeds.size()];
        Arrays.setAll(perKg, j -> content(essential, j));
        return perKg;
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
