package org.ration4j.lp.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** Columns, meaningful rows and integer rules, collected during one call. {@code Program} solves it. */
public final class Model {
    private static final Column AMOUNT = new Column(0, 0, Double.POSITIVE_INFINITY);

    private final List<Column> columns;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<IntegerRule> integerRules = new ArrayList<>();

    /** A model of so many columns from zero up. */
    public Model(int amounts) {
        this(Collections.nCopies(amounts, AMOUNT));
    }

    /** A model of these columns. */
    public Model(List<Column> columns) {
        this.columns = new ArrayList<>(columns);
    }

    /** A model with the same parts, to add to. */
    public Model copy() {
        Model copy = new Model(columns);
        copy.constraints.addAll(constraints);
        copy.integerRules.addAll(integerRules);
        return copy;
    }

    /** Adds a column from zero to this bound, and returns its index. */
    public int addColumn(double upper) {
        columns.add(new Column(0, 0, upper));
        return columns.size() - 1;
    }

    /** Adds a row that means nothing to the user. */
    public void addRow(Coefficients coefficients, double lower, double upper) {
        constraints.add(new Constraint(new Row(coefficients, lower, upper), null, null));
    }

    /** The columns, without costs. */
    public List<Column> columns() {
        return columns;
    }

    /** The rows, to be read or added to. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** The rules that need integers, to be read or added to. */
    public List<IntegerRule> integerRules() {
        return integerRules;
    }

    /** Whether it is a plain linear program: no integers and no confidence. */
    public boolean isLinear() {
        return integerRules.isEmpty() && constraints.stream().allMatch(constraint -> constraint.spread() == null);
    }
}
