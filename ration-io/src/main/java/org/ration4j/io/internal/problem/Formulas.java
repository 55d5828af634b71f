package org.ration4j.io.internal.problem;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Checked;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Table;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.TwoStep;

/** The key {@code formula}: another problem file, whose balanced ration is a feed of this one. */
final class Formulas {
    private final Sources sources;
    private final Amounts amounts;
    private final Consumer<List<Message>> notes;
    private final Map<String, Ration> solved = new HashMap<>();

    Formulas(Sources sources, Amounts amounts, Consumer<List<Message>> notes) {
        this.notes = notes;
        this.sources = sources;
        this.amounts = amounts;
    }

    Feed feed(String name, Node path) {
        Ration ration = solved.get(path.text());
        if (ration == null) {
            ration = solve(path);
            solved.put(path.text(), ration);
        }
        return ration.asFeed(name);
    }

    private Ration solve(Node path) {
        Cap.FORMULA_DEPTH.check(sources.depth() + 1L, path.place());
        String file = path.text().replace('\\', '/');
        String folder = file.substring(0, file.lastIndexOf('/') + 1);
        try (InputStream in = sources.tables().open(file)) {
            PlanReader reader = new PlanReader(Cap.PROBLEM_BYTES.read(in, file), file);
            Plan plan = reader.read(new Sources(
                    table -> sources.tables().open(table.startsWith("/") ? table : folder + table),
                    sources.hostFeeds(),
                    false,
                    sources.depth() + 1));
            if (plan.periods().size() > 1) {
                throw path.fault(Fault.quote(file) + " has several periods; a formula that is to be a feed has one");
            }
            Outcome<Formulation> outcome = Checked.run(() -> TwoStep.create().formulate(plan))
                    .periods()
                    .get(0)
                    .balanced();
            Formulation result = outcome.toOptional()
                    .orElseThrow(() -> path.fault(Fault.quote(file)
                            + " has no ration to be a feed; solve it alone to see why. " + outcome.message()));
            Stream.of(reader.warnings(), plan.warnings(), result.warnings()).forEach(amounts.warnings()::addAll);
            if (!plan.stocks().isEmpty()) {
                List<String> stocked = plan.stocks().stream().map(Stock::feed).toList();
                amounts.warnings().add(WarningCode.STOCK_OF_A_FORMULA.of(List.of(file), stocked, List.of()));
            }
            notes.accept(Messages.behind(reader.notes()));
            return completed(
                    result.ration(),
                    result.evaluation().problem().missingContentsAreZero(),
                    amounts.rate(path, plan.currency()));
        } catch (IOException e) {
            throw path.fault("the formula " + Fault.quote(file) + " cannot be read: " + e.getMessage());
        }
    }

    /** Just the feeds that are used, in this file's currency, and with the zeros that the formula counted. */
    private static Ration completed(Ration ration, boolean missingIsZero, double rate) {
        List<Nutrient> all = missingIsZero ? Table.of(ration.feeds()).nutrients() : List.of();
        Map<String, Double> used = ration.used();
        List<Feed> feeds = new ArrayList<>();
        for (Feed feed : ration.feeds().stream()
                .filter(each -> used.containsKey(each.name()))
                .toList()) {
            Feed.Builder copy = feed.toBuilder(feed.name());
            feed.pricePerKg().ifPresent(price -> copy.pricePerKg(price * rate));
            all.stream()
                    .filter(nutrient -> feed.content(nutrient).isEmpty())
                    .forEach(nutrient -> copy.asFed(nutrient, Quantity.of(0, nutrient.unit())));
            feeds.add(copy.build());
        }
        return Ration.of(feeds, used.values().stream().mapToDouble(kg -> kg).toArray());
    }
}
