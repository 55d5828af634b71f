package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import org.ration4j.internal.Require;
import org.ration4j.internal.message.Catalogue;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.HtmlReport;
import org.ration4j.io.internal.report.JsonReport;
import org.ration4j.io.internal.report.TextReport;
import org.ration4j.io.internal.report.WorkbookReport;
import org.ration4j.io.internal.report.page.Pages;
import org.ration4j.io.internal.report.view.Alert;
import org.ration4j.io.internal.report.view.Mix;
import org.ration4j.io.internal.report.view.PlanView;
import org.ration4j.io.internal.report.view.Subject;
import org.ration4j.io.internal.source.Checked;
import org.ration4j.io.internal.source.WholeFile;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

/**
 * A solved plan with its explanations, ready to be written. Users' names stay text in every format, and nothing depends on
 * the default locale or charset. Immutable.
 */
public final class Report {
    /** The forms of a report. */
    public enum Format {
        /** Aligned text of at most 100 columns: what to feed, its analysis, goals, limits, and why there is no ration. */
        TEXT,
        /** For programs: all figures at full precision, with sensitivity and conflicts. */
        JSON,
        /** One page that fetches nothing and prints well, with charts. */
        HTML,
        /** A workbook with real numbers in its cells, and load sheets that follow the head count. */
        XLSX
    }

    /** The units of a report for people. JSON keeps those of the problem. */
    public enum Units {
        /** As the problem gives them; feeds are in kg, unless its limits are in lb. */
        METRIC,
        /** With lb, oz, short tons and Mcal. */
        US
    }

    private static final Wording ENGLISH = wording(Locale.ENGLISH, Catalogue.ENGLISH, false);

    private final Subject subject;
    private final Optional<TwoStep> explainer;
    private final Wording style;
    private final Mix mix;

    private Report(Subject subject, Optional<TwoStep> explainer, Wording style, Mix mix) {
        this.subject = subject;
        this.explainer = explainer;
        this.style = style;
        this.mix = mix;
    }

    /** The currency is the plan's, and is added when the report is written. */
    private static Wording wording(Locale locale, ResourceBundle words, boolean us) {
        return new Wording(locale, words, us, "");
    }

    private static Report of(Plan plan, Optional<PlanResult> result, List<String> notes, List<Warning> warnings) {
        return new Report(Subject.of(plan, result, notes, warnings), Optional.empty(), ENGLISH, Mix.OWN);
    }

    /** Solves a plan. Explanations are worked out when a format that shows them is first written. */
    public static Report of(TwoStep twoStep, Plan plan) {
        return of(twoStep.formulate(plan)).explainedBy(twoStep);
    }

    /** Solves one problem. */
    public static Report of(TwoStep twoStep, RationProblem problem) {
        return of(twoStep, Plan.of(problem));
    }

    /** Of one problem's result that is already there. */
    public static Report of(RationProblem problem, TwoStepResult result) {
        return of(PlanResult.of(problem, result));
    }

    /** Solves the plan of a file, and shows the file's notes too. */
    public static Report of(TwoStep twoStep, ProblemFile file) {
        Plan plan = file.planToSolve();
        return of(plan, Optional.of(Checked.run(() -> twoStep.formulate(plan))), file.notes(), file.warnings())
                .explainedBy(twoStep);
    }

    /** Of a result that is already there. It calls no solver, and so has no shadow prices or conflicts unless it is {@link #explainedBy} one. */
    public static Report of(PlanResult result) {
        return of(result.plan(), Optional.of(result), List.of(), result.plan().warnings());
    }

    /**
     * Judges the rations that the periods are {@linkplain org.ration4j.problem.Period#given() given}, without a solver.
     *
     * @throws IllegalArgumentException if no period has one
     */
    public static Report ofGiven(Plan plan) {
        return of(withGiven(plan), Optional.empty(), List.of(), plan.warnings());
    }

    /** The same for a file, with its notes. */
    public static Report ofGiven(ProblemFile file) {
        return of(withGiven(file.plan()), Optional.empty(), file.notes(), file.warnings());
    }

    private static Plan withGiven(Plan plan) {
        if (plan.periods().stream().allMatch(period -> period.given().isEmpty())) {
            throw Require.bad("There is no ration to judge; give one, in a file as 'ration: {feed: amount}'");
        }
        return plan;
    }

    /** With shadow prices and conflicts from this formulator. Each writing spends at most its time limit on them, and says what it had no time for. */
    public Report explainedBy(TwoStep twoStep) {
        return new Report(subject, Optional.of(twoStep), style, mix);
    }

    /**
     * In this language, with its numbers. English, German and Spanish are shipped, the last two model-translated; another
     * is found on the class path as {@code org/ration4j/messages_fr.properties}.
     *
     * @throws IllegalArgumentException if there is no bundle for it
     */
    public Report in(Locale locale) {
        return in(
                locale,
                Catalogue.of(locale)
                        .orElseThrow(() -> Require.bad(
                                "There are no words in '%s'; choose en, de or es, or put org/ration4j/messages_%s.properties on the class path",
                                locale.toLanguageTag(), locale.getLanguage())));
    }

    /** With the host's own words. Where they lack a key of {@code org/ration4j/messages.properties}, the English is used. */
    public Report in(Locale locale, ResourceBundle words) {
        return new Report(subject, explainer, wording(locale, words, style.us()), mix);
    }

    /** In these units. */
    public Report in(Units units) {
        return new Report(subject, explainer, wording(style.locale(), style.words(), units == Units.US), mix);
    }

    /**
     * What was found.
     *
     * @throws IllegalStateException for a report {@link #ofGiven} rations, which solves nothing
     */
    public PlanResult result() {
        return subject.result()
                .orElseThrow(
                        () -> new IllegalStateException("This report only judges given rations; nothing was solved"));
    }

    /** What looks wrong. Every format shows it before the ration. */
    public List<Warning> warnings() {
        return view().alerts().stream().map(Alert::warning).toList();
    }

    /** The sentences of the {@link #warnings()}, in the report's language and units. */
    public List<String> warningMessages() {
        return view().alerts().stream().map(Alert::message).map(words()::say).toList();
    }

    /** With the load sheet for a day's feed of so many head, rather than of each period's own. */
    public Report mixFor(int head) {
        return new Report(subject, explainer, style, mix.forHead(head));
    }

    /** With the load sheet for a batch of this mass as fed. Scaling to it does not keep whole steps. */
    public Report mixFor(Quantity batch) {
        return new Report(subject, explainer, style, mix.forBatch(batch));
    }

    /** With this share on top of each pen's load, for what the animals leave. */
    public Report withRefusals(Quantity share) {
        return new Report(subject, explainer, style, mix.withRefusals(share));
    }

    private PlanView view() {
        return new PlanView(subject, explainer);
    }

    private Wording words() {
        return style.withCurrency(subject.plan().currency());
    }

    private Pages pages() {
        return new Pages(view(), style, mix);
    }

    /** The report as {@link Format#TEXT}. */
    public String toText() {
        return as(Format.TEXT);
    }

    /** The report as {@link Format#JSON}. */
    public String toJson() {
        return as(Format.JSON);
    }

    /** The report as {@link Format#HTML}. */
    public String toHtml() {
        return as(Format.HTML);
    }

    private String as(Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    /** Writes the report as it is made, in UTF-8 if it is text, and leaves the stream open. */
    public void write(Format format, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        switch (format) {
            case TEXT -> TextReport.write(pages(), text);
            case JSON -> JsonReport.write(view(), words(), out);
            case HTML -> HtmlReport.write(pages(), text);
            case XLSX -> writeWorkbook(out);
        }
        text.flush();
    }

    private void writeWorkbook(OutputStream out) throws IOException {
        try {
            WorkbookReport.write(pages(), out);
        } catch (NoClassDefFoundError e) {
            throw new IOException(
                    "Writing a workbook takes Apache POI; add the dependency org.apache.poi:poi-ooxml, or write another format ("
                            + e.getMessage() + " is missing)",
                    e);
        }
    }

    /** Writes the report to a file, which is replaced whole or not at all. */
    public void write(Format format, Path file) throws IOException {
        WholeFile.write(file, out -> write(format, out));
    }
}
