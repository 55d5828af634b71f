package org.ration4j.lp.internal.stage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.review.RationReview;
import org.ration4j.internal.review.RationReview.Cause;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Diets;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.program.Program;
import org.ration4j.problem.Period;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Coefficients;
import org.ration4j.warning.Warning;

/**
 * One stage, run on one program.
 *
 * @param layout its columns, with any animal replaced by its requirements
 * @param model its rows
 * @param objectives what was minimised, in order
 * @param program what was solved
 * @param answer the checked verdict
 * @param dietEnergy the diet energy that was held, for an animal whose model has one
 * @param causes by period and band, the limits that keep the ration beyond bounds of practice
 */
public record StageSolution(
        Layout layout,
        Model model,
        List<Coefficients> objectives,
        Program program,
        Answer answer,
        Optional<Quantity> dietEnergy,
        Map<String, Map<Label, Cause>> causes) {
    /** Minimises the objectives in order. */
    public static StageSolution solve(CheckedSolver solver, Layout layout, Model model, List<Coefficients> objectives) {
        return solve(solver, layout, model, objectives, new double[0]);
    }

    /** The same, with weighable amounts that may give a first ration. */
    public static StageSolution solve(
            CheckedSolver solver, Layout layout, Model model, List<Coefficients> objectives, double[] hint) {
        Program program = new Program(solver, model);
        return new StageSolution(
                layout,
                model,
                objectives,
                program,
                program.minimiseInOrder(objectives, hint),
                Optional.empty(),
                Map.of());
    }

    /** The same model with another verdict. */
    public StageSolution with(Answer other) {
        return new StageSolution(layout, model, objectives, program, other, dietEnergy, causes);
    }

    /** The same solution, with these causes. */
    public StageSolution withCauses(Map<String, Map<Label, Cause>> found) {
        return new StageSolution(layout, model, objectives, program, answer, dietEnergy, found);
    }

    /** The same solution, from a search that is only local. */
    public StageSolution unproven() {
        return with(answer.unproven());
    }

    /** The same solution, known to have been made at this diet energy. */
    public StageSolution at(Optional<Quantity> energy) {
        return new StageSolution(layout, model, objectives, program, answer, energy, causes);
    }

    /** Whether it is of one linear program that stands for the problem at any prices and bounds. */
    public boolean isPlainlyLinear() {
        return model.isLinear()
                && !layout.holdsADiet()
                && layout.problem().objectivePer().isEmpty();
    }

    /** What an objective came to. */
    public double level(int index) {
        return objectives.get(index).dot(answer().values());
    }

    /** Something made of the optimum, or the reason why there is none. */
    public <T> Outcome<T> outcome(Supplier<T> ofOptimum) {
        if (answer().isOptimal()) {
            return new Outcome.Solved<>(ofOptimum.get());
        }
        return answer().isInfeasible()
                ? new Outcome.Infeasible<>()
                : new Outcome.Unbounded<>(layout.growing(answer().values()));
    }

    /** The outcome of stage 1 on one period. */
    public Outcome<Formulation> leastCostRation(int period) {
        return ration(period, Stage.LEAST_COST, OptionalDouble.empty(), List.of());
    }

    private QualityNotes qualityNotes() {
        if (answer.quality().gap().isEmpty()) {
            return new QualityNotes(answer.quality(), QualityNotes.Aim.COST, 0);
        }
        boolean isPenalty =
                !layout.problem().hasObjective() || !objectives.get(0).equals(layout.objective());
        return new QualityNotes(
                answer.quality(),
                isPenalty ? QualityNotes.Aim.PENALTY : QualityNotes.Aim.of(layout.problem()),
                level(0));
    }

    private Optional<Quantity> ownEnergy(Block block) {
        return Diets.ofOneValue(block.given())
                .map(diet -> Quantity.of(
                        diet.valuesOf(block.amounts(answer.values()))[0],
                        diet.searched().ratio().unit()));
    }

    private Function<Evaluation, List<Warning>> review(Block block) {
        Period period = block.period();
        RationProblem given = block.given();
        Map<Label, Cause> own = causes.getOrDefault(period.name(), Map.of());
        return evaluation -> RationReview.ofSolved(period, given, evaluation, own);
    }

    /** The ration of one period, or the reason why there is none. */
    public Outcome<Formulation> ration(int period, Stage stage, OptionalDouble leastCost, List<Message> notes) {
        Block block = layout.blocks().get(period);
        return outcome(() -> new ChosenRation(
                        block.ration(answer().values()),
                        stage,
                        dietEnergy.isPresent() ? block::problem : block::given,
                        leastCost,
                        dietEnergy.or(() -> ownEnergy(block)),
                        qualityNotes(),
                        notes,
                        review(block)))
                .flatMap(ChosenRation::outcome);
    }
}
