package org.ration4j.io.internal.source;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.warning.WarningCode;

/** What there is to say of a table. The sentence of each stands in the catalogue of messages under {@link #key}. */
public enum NoteCode {
    SAID_BETTER(Severity.REMARK),
    NOT_YES_OR_NO(Severity.REMARK),
    MATRIX_KEPT(Severity.REMARK),
    NOT_UNICODE(Severity.NOTICE),
    STRAY_BYTES(Severity.NOTICE),
    OTHER_SHEETS(Severity.NOTICE),
    HIDDEN_SHEETS(Severity.NOTICE),
    HIDDEN_ROWS(Severity.NOTICE),
    PRICES_FROM(Severity.NOTICE),
    PRICE_STRANGERS(Severity.NOTICE),
    PRICE_PER_KG(Severity.NOTICE),
    NAMESAKES(Severity.NOTICE),
    STATES_DRY_MATTER(Severity.NOTICE),
    STATES_AS_FED(Severity.NOTICE),
    ROW_WITHOUT_NAME(Severity.NOTICE),
    ROW_WITHOUT_VALUES(Severity.NOTICE),
    ROW_NO_FEED(Severity.NOTICE),
    ROW_OF_DEVIATIONS(Severity.NOTICE),
    ROW_TOO_SHORT(Severity.NOTICE),
    ROW_BASIS_OVERRULED(Severity.NOTICE),
    GROUP_ONCE(Severity.NOTICE),
    REQUIREMENTS(Severity.NOTICE),
    LIMITS_USED(Severity.NOTICE),
    SHEET_ASSUMED(WarningCode.SHEET_ASSUMED),
    UNIT_LIKELY(WarningCode.UNIT_ASSUMED),
    LIMITS_ASSUMED(WarningCode.LIMITS_ASSUMED),
    LIMITS_UNCLEAR(WarningCode.LIMITS_LEFT_OUT),
    LIMITS_FOR_SOME(WarningCode.LIMITS_LEFT_OUT),
    LIMITS_OF_A_COLUMN(WarningCode.LIMITS_LEFT_OUT),
    LIMITS_CROSS(WarningCode.LIMITS_LEFT_OUT),
    LIMIT_IMPOSSIBLE(WarningCode.LIMITS_LEFT_OUT),
    UNIT_ASSUMED(WarningCode.UNIT_ASSUMED),
    BASIS_ASSUMED(WarningCode.BASIS_ASSUMED),
    SHORT_TON(WarningCode.SHORT_TON),
    PRICE_UNIT_IGNORED(WarningCode.PRICE_UNIT_IGNORED),
    PRICE_TWICE(Severity.OMISSION),
    ROW_BASIS_UNCLEAR(Severity.OMISSION),
    NO_HEADER(Severity.OMISSION),
    NO_FIGURES(Severity.OMISSION),
    NO_UNIT(Severity.OMISSION),
    UNIT_OPEN(Severity.OMISSION),
    NO_BASIS(Severity.OMISSION),
    UNITS_DIFFER(Severity.OMISSION),
    WRONG_DIMENSION(Severity.OMISSION),
    DRY_MATTER_UNIT(Severity.OMISSION),
    THOUSANDS(Severity.OMISSION),
    NO_WHOLE(Severity.OMISSION),
    CONTRIBUTIONS(Severity.OMISSION),
    PRICE_UNIT(Severity.OMISSION),
    PRICE_ROW_UNIT(Severity.OMISSION),

    PRICE_TON(Severity.OMISSION),
    NO_NUMBER(Severity.OMISSION),
    DATE(Severity.OMISSION),
    NOT_CALCULATED(Severity.OMISSION),
    REFUSED(Severity.OMISSION),
    DISAGREES(Severity.OMISSION),
    PRICE_NOT_PER_KG(Severity.OMISSION),
    WHOLE_UNKNOWN(Severity.OMISSION),
    IMPOSSIBLE_CELLS(Severity.OMISSION),
    IMPOSSIBLE_COLUMN(Severity.OMISSION),
    IMPOSSIBLE_SUM(Severity.OMISSION);

    /** Who has to hear of it. Whoever asks how a table was read is told all. */
    public enum Severity {
        /** Nobody else. */
        REMARK,
        /** The reader of any report. */
        NOTICE,
        /** A problem that needs its subject gets a warning. */
        ASSUMPTION,
        /** Something is left out, so a problem that needs it gets an error. */
        OMISSION
    }

    private final Severity severity;
    private final @Nullable WarningCode warning;

    NoteCode(Severity severity) {
        this.severity = severity;
        this.warning = null;
    }

    NoteCode(WarningCode warning) {
        this.severity = Severity.ASSUMPTION;
        this.warning = warning;
    }

    /** Who has to hear of it. */
    public Severity severity() {
        return severity;
    }

    /** The warning that an assumption becomes. */
    public Optional<WarningCode> warning() {
        return Optional.ofNullable(warning);
    }

    /** Only what a report may show is translated. */
    String key() {
        return (severity == Severity.NOTICE ? "table." : "error.table.")
                + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
