package org.ration4j.cattle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.internal.DataFile;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;

class DairyCowTest {
    private static final DairyCow COW =
            DairyCow.lactating(kilograms(700), kilograms(40), percent(3.8), percent(3.1), 100);
    static final List<Feed> FEEDS = feeds();

    /** Headers are "X (% DM)", "X (mg/kg DM)" or "X (% Y)". */
    private static List<Feed> feeds() {
        List<String[]> lines = DataFile.lines(DairyCowTest.class.getResourceAsStream("feeds.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream().skip(1).map(cells -> feed(lines.get(0), cells)).toList();
    }

    private static Feed feed(String[] headers, String[] cells) {
        Feed.Builder feed = Feed.builder(cells[0]).group(cells[1]).dryMatter(percent(Double.parseDouble(cells[2])));
        Map<String, Double> read = new HashMap<>(Map.of("DM", 100.0));
        for (int c = 3; c < cells.length - 1; c++) {
            String[] parts = headers[c].split(" \\(|\\)| (?=\\w+\\))", -1);
            Unit unit = Unit.parse(parts[1]);
            double value = Double.parseDouble(cells[c]) * read.get(parts[2]) / 100;
            read.put(parts[0], value);
            feed.inDryMatter(
                    Nutrient.of(parts[0], parts[1].startsWith("IU") ? Unit.INTERNATIONAL_UNIT : Unit.GRAM),
                    Quantity.of(value, unit));
        }
        return feed.build();
    }

    private static Map<String, Double> numbers(String line) {
        return Arrays.stream(line.split("; ", -1))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.parseDouble(pair[1])));
    }

    private static DairyCow cow(Map<String, Double> in) {
        Quantity weight = kilograms(in.get("weight"));
        int pregnant = in.get("daysPregnant").intValue();
        DairyCow cow = in.get("milk") == 0
                ? DairyCow.dry(weight, pregnant)
                : DairyCow.lactating(
                                weight,
                                kilograms(in.get("milk")),
                                percent(in.get("milkFat")),
                                percent(in.get("milkProtein")),
                                in.get("daysInMilk").intValue())
                        .milkLactose(percent(in.get("milkLactose")));
        return (in.get("grazing") == 1 ? cow.grazing() : cow)
                .matureWeight(kilograms(in.get("matureWeight")))
                .parity(in.get("parity"))
                .bodyCondition(in.get("condition"))
                .daysPregnant(pregnant)
                .frameGain(kilograms(in.get("frameGain")))
                .reserveGain(kilograms(in.get("reserveGain")))
                .calfWeight(kilograms(in.get("calfWeight")))
                .walkKm(in.get("walkKm"))
                .climbM(in.get("climbM"))
                .also(DairyCow.Also.AMINO_ACIDS, DairyCow.Also.TRACE_MINERALS, DairyCow.Also.VITAMINS);
    }

    private static Map<String, Double> figures(DairyCow cow, double[] amounts) {
        Composition ration = new DairyFeeds(FEEDS, cow, false).ration(amounts);
        CowNeeds needs = new CowNeeds(cow);
        CowSupply supply = CowSupply.of(needs, ration);
        DairyPerformance judged = cow.predict(Ration.of(FEEDS, amounts));
        Map<String, Double> got = new HashMap<>();
        got.put("predictedIntake", judged.predictedIntake().value());
        got.put("fillIntake", needs.fillIntake(ration));
        got.put("dryMatter", judged.dryMatter().value());
        got.put("ndfPercent", ration.percent(Fraction.NDF));
        got.put("forageNdfPercent", ration.percent(Fraction.FORAGE_NDF));
        got.put("starchPercent", ration.percent(Fraction.STARCH));
        got.put("cpPercent", ration.percent(Fraction.CP) / 1000);
        got.put("faPercent", ration.percent(Fraction.FA));
        got.put("rdp", ration.get(Fraction.RDP));
        got.put("digestedNdf", supply.digestedNdf(ration));
        got.put("rumenNdf", CowSupply.rumenNdf(ration));
        got.put("rumenStarch", CowSupply.rumenStarch(ration));
        got.put("microbialProtein", supply.microbialProtein(ration));
        got.put("de", supply.de(ration));
        got.put("gasEnergy", supply.gasEnergy(ration));
        got.put("urineEnergy", supply.urineEnergy(ration));
        got.put("me", supply.nel(ration) / 0.66);
        got.put("nelMaintenance", needs.nelForUpkeep(supply.dryMatter(), ration.get(Fraction.PASTURE)));
        got.put("nelMilk", needs.nelForMilk());
        got.put("nelPregnancy", needs.nelForPregnancy());
        got.put("nelGain", needs.nelForGain());
        got.put("dcad", judged.dcad().value());
        got.put("methane", judged.methane().value());
        got.put("excretedN", judged.excretedNitrogen().value());
        got.put("excretedP", judged.excretedPhosphorus().value());
        judged.milkByEnergy().ifPresent(milk -> got.put("energyAllowableMilk", milk.value()));
        judged.milkByProtein().ifPresent(milk -> got.put("proteinAllowableMilk", milk.value()));
        for (DairyPerformance.Balance need : judged.needs()) {
            boolean main = need.name().matches("NEL|MP");
            got.put(
                    main ? need.name().toLowerCase(Locale.ROOT) + "Required" : need.name() + " required",
                    need.required().value());
            got.put(
                    main ? need.name().toLowerCase(Locale.ROOT) + "Supplied" : need.name() + " supplied",
                    need.supplied().value());
        }
        return got;
    }

    @Test
    void sixteenCowsAgreeWithAnotherImplementationToEightDigits() {
        List<String> lines = DataFile.lines(DairyCowTest.class.getResourceAsStream("cows.txt"));
        int checked = 0;
        for (int at = 0; at < lines.size(); at += 4) {
            Map<String, Double> dry = numbers(lines.get(at + 2));
            Map<String, Double> got = figures(
                    cow(numbers(lines.get(at + 1))),
                    FEEDS.stream()
                            .mapToDouble(feed -> dry.getOrDefault(feed.name(), 0.0)
                                    / feed.dryMatter().orElseThrow().base())
                            .toArray());
            for (Map.Entry<String, Double> expected : numbers(lines.get(at + 3)).entrySet()) {
                assertThat(got.get(expected.getKey()))
                        .as("%s of %s", expected.getKey(), lines.get(at))
                        .isCloseTo(expected.getValue(), within(1e-8 * Math.abs(expected.getValue())));
                checked++;
            }
        }
        assertThat(checked).isEqualTo(1089);
    }

    private static Feed.Builder laboratory() {
        Feed.Builder feed = Feed.builder("silage").group("forage").dryMatter(percent(35));
        Map.of("CP", 10.0, "NDF", 40.0, "ADF", 25.0, "Lignin", 3.0, "Starch", 30.0, "Fat", 3.0, "Ash", 4.0)
                .forEach((name, share) -> feed.inDryMatter(Nutrient.of(name, Unit.GRAM), percent(share)));
        Stream.of("Ca", "P", "Mg", "K", "Na", "Cl", "S")
                .forEach(name -> feed.inDryMatter(Nutrient.of(name, Unit.GRAM), percent(0.2)));
        return feed;
    }

    /** 0.064 × 60 + 24 × 4.87 / (4.068 + 4.87) + 16 = 32.917 % of CP, of which 65 % is digested. */
    @Test
    void whatALaboratoryDoesNotReportIsAssumedAndSaid() {
        Feed.Builder feed = laboratory();
        Map.of("Protein fraction A", 6.0, "Protein fraction B", 2.4, "Protein fraction C", 1.6, "Kd", 4.068)
                .forEach((name, share) -> feed.inDryMatter(Nutrient.of(name, Unit.GRAM), percent(share)));
        DairyFeed silage = new DairyFeed(feed.build(), COW);
        assertThat(silage.composition.get(Fraction.DIGESTED_RUP)).isCloseTo(0.65 * (32.917 - 8.6 / 3.39), within(1e-3));
        assertThat(silage.composition.get(Fraction.FA)).isCloseTo(0.57 * 0.03, within(1e-12));
        assertThat(silage.assumed).contains("RUP", "FA", "Digestible RUP", "Absorbable Ca");
    }

    @Test
    void whatTheModelCannotTakeIsRefusedByName() {
        assertThatThrownBy(() -> COW.bodyCondition(5))
                .hasMessageContaining("body condition (of 1 to 5) of the cow is 5; NASEM 2021 is used from 2 to 4.5");
        assertThatThrownBy(() -> DairyCow.dry(kilograms(700), 100)).hasMessageContaining("from 190 to 279");
        assertThatThrownBy(() -> COW.predict(Ration.of(laboratory().build(), kilograms(50))))
                .hasMessageContaining("the RUP content of silage");
        assertThatThrownBy(() -> RationProblem.builder()
                        .feeds(FEEDS)
                        .animal(COW.animal())
                        .limit(Limit.on(Measure.total(Nutrient.MP)).atLeast(grams(1)))
                        .build())
                .hasMessageContaining("another feeding system");
    }

    private static RationProblem.Builder problem(DairyCow cow) {
        return RationProblem.builder().feeds(FEEDS).animal(cow.animal());
    }

    private static Ration silage(Feed.Builder feed) {
        return Ration.of(feed.build(), kilograms(50));
    }

    @Test
    void herNeedsCannotBeHeldByOneValue() {
        assertThatThrownBy(() -> problem(COW).build().withRequirementsAt(0.3)).hasMessageContaining("several values");
    }

    @Test
    void aDigestibilityThatIsGivenAsAContentIsRefused() {
        Ration ration = silage(
                FEEDS.get(0).toBuilder("Maize").inDryMatter(Nutrient.of("Digestible starch", Unit.GRAM), percent(89)));
        assertThatThrownBy(() -> COW.predict(ration)).hasMessageContainingAll("Digestible starch of Maize", "part of");
    }

    @Test
    void aVitaminInAnotherKindOfUnitIsNoBlank() {
        Feed premix = Feed.builder("Premix")
                .group("mineral")
                .dryMatter(percent(99))
                .asFed(Nutrient.of("Vit E", Unit.MILLIGRAM), Quantity.milligrams(44_000))
                .build();
        assertThatThrownBy(() ->
                        problem(COW.also(DairyCow.Also.VITAMINS)).feeds(premix).build())
                .hasMessageContainingAll("Vitamin E in IU", "Premix");
    }

    @Test
    void aRationIsNotJudgedWithoutKnowingItsForage() {
        Feed.Builder ungrouped = Feed.builder("Maize").dryMatter(percent(35));
        FEEDS.get(0)
                .nutrients()
                .forEach(nutrient -> ungrouped.content(
                        nutrient, FEEDS.get(0).content(nutrient).orElseThrow()));
        assertThatThrownBy(() -> COW.predict(silage(ungrouped))).hasMessageContaining("'forage'");
    }

    @Test
    void aMixOfSilagesIsAForageAndOneWithGrainIsNot() {
        Ration silages = Ration.of(FEEDS.subList(0, 2), 1, 1);
        assertThat(silages.asFeed("Mix").groups()).containsExactly("forage");
        assertThat(silages.with(FEEDS.get(7), kilograms(1)).asFeed("Mix").groups())
                .isEmpty();
    }

    private static boolean guardsCalcium(RationProblem.Builder problem) {
        RationProblem built = problem.build();
        return Evaluation.of(built, Ration.of(FEEDS.get(0), kilograms(30))).limits().stream()
                .anyMatch(result -> result.limit().name().equals("most Ca from minerals"));
    }

    @Test
    void onlyACapOnDcadItselfLiftsADryCowsGuardOnCalcium() {
        DairyCow dry = DairyCow.dry(kilograms(700), 240);
        assertThat(guardsCalcium(problem(dry)
                        .limit(Limit.on(Measure.amountOf("Salt"))
                                .named("DCAD Plus")
                                .atMost(kilograms(0)))))
                .isTrue();
        assertThat(guardsCalcium(
                        problem(dry).limit(Limit.on(DairyCow.dcad()).atMost(Quantity.of(0, Unit.parse("mEq"))))))
                .isFalse();
    }

    @Test
    void herMethaneIsNotPassedOnToAnotherAnimal() {
        RationProblem.Builder other =
                problem(COW).limit(Limit.on(DairyCow.methane()).atMost(kilograms(1))).build().toBuilder()
                        .animal(Animal.of(
                                (animal, energy) -> new RequirementModel.Requirements(List.of(), List.of()),
                                kilograms(300),
                                kilograms(1)));
        assertThatThrownBy(other::build).hasMessageContaining("methane");
    }
}
