package org.ration4j.internal.warning;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.ration4j.internal.message.Message;
import org.ration4j.quantity.Quantity;
import org.ration4j.warning.Warning;

/**
 * The warnings that Ration4j gives. A {@link Warning} shows one by its name in lower case with hyphens, and its sentence stands
 * in the catalogue under {@code warning.CODE}. Code that acts on a warning asks this type, and never reads the spelling.
 */
public enum WarningCode {
    MORE_THAN_WHOLE,
    MORE_THAN_POSSIBLE,
    MORE_ENERGY_THAN_FAT,
    PART_ABOVE_WHOLE,
    SUM_ABOVE_WHOLE,
    MATRIX_VALUES,
    FRACTIONS_AS_PERCENT,
    CONTENTS_TOO_LOW,
    CONTENTS_TOO_HIGH,
    CONTENT_OFF_SCALE,
    PRICE_OFF_SCALE,
    SIMILAR_NAMES,
    SIMILAR_GROUPS,
    SIMILAR_FEEDS,
    STOCK_OF_A_FORMULA,
    PRICE_UNIT_IGNORED,
    PRICE_PER_KG,
    EXCRETION_AT_START,
    TAKEN_FOR_WATER,
    WATER_IN_DRY_MATTER,
    BARE_PERCENT,
    BOUND_TOO_HIGH,
    BOUND_TOO_LOW,
    SHARES_ABOVE_WHOLE,
    SHARES_BELOW_WHOLE,
    ABSENT_NUTRIENT,
    MISSPELT_CONTENT,
    ZEROS_ASSUMED,
    ZEROS_IN_SUPPLEMENTS,
    SHORT_TON,
    TAKEN_FOR_MILLIGRAMS,
    UNIT_ASSUMED,
    BASIS_ASSUMED,
    SHEET_ASSUMED,
    LIMITS_ASSUMED,
    LIMITS_LEFT_OUT,
    TIME_LIMIT_COST,
    TIME_LIMIT_OBJECTIVE,
    TIME_LIMIT_PENALTY,
    TIME_LIMIT,
    TIES_UNSETTLED,
    NEEDS_PREMIX,
    TOO_MUCH_ENERGY,
    TOO_MUCH_FIBRE,
    TOO_MUCH_TRACE_MINERAL,
    WATER_NOT_COUNTED,
    BEYOND_PRACTICE,
    FORCED_BEYOND_PRACTICE,
    BELOW_NEED,
    ABOVE_NEED,
    DCAD_BEFORE_CALVING,
    LOW_INTAKE,
    NEGATIVE_DCAD,
    DAIRY_ASSUMED,
    DAIRY_ZEROS,
    DAIRY_INCOMPLETE,
    PASTURE_LEFT_OUT,
    PLAIN_ENERGY,
    DIGESTIBILITY_ASSUMED,
    NEEDS_NOT_ASKED,
    HEN_PHOSPHORUS,
    BATCH_ENERGY,
    RUMINANT_ENERGY,
    ENERGY_OF_ANOTHER_SPECIES,
    KINDS_UNKNOWN,
    NEED_DROPPED,
    ODD_ENERGY;

    /** A content that no substance can have. */
    public static final Predicate<Warning> IMPOSSIBLE_CONTENT =
            anyOf(MORE_THAN_WHOLE, MORE_THAN_POSSIBLE, MORE_ENERGY_THAN_FAT);

    /** A ration that lies beyond the bound of a band. */
    public static final Predicate<Warning> OUT_OF_PRACTICE = anyOf(BEYOND_PRACTICE, FORCED_BEYOND_PRACTICE);

    /** A search that the clock ended. */
    public static final Predicate<Warning> OUT_OF_TIME =
            anyOf(TIME_LIMIT, TIME_LIMIT_COST, TIME_LIMIT_OBJECTIVE, TIME_LIMIT_PENALTY);

    private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');

    private static Predicate<Warning> anyOf(WarningCode... codes) {
        return warning -> Arrays.stream(codes).anyMatch(code -> code.is(warning));
    }

    /** A warning as a message, to be said in any language. */
    public static Message message(Warning warning) {
        return Message.ofWarning(warning.code(), warning.names(), warning.feeds(), warning.quantities());
    }

    /** A warning of this kind. */
    public Warning of(List<String> names, List<String> feeds, List<Quantity> quantities) {
        return new Warning(code, names, feeds, quantities);
    }

    /** The same, without names and feeds. */
    public Warning of(Quantity... quantities) {
        return of(List.of(), List.of(), List.of(quantities));
    }

    /** Whether a warning is of this kind. */
    public boolean is(Warning warning) {
        return warning.code().equals(code);
    }

    /** The code as users see it. */
    @Override
    public String toString() {
        return code;
    }
}
