package org.ration4j.feed;

import static org.ration4j.quantity.Quantity.percent;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.Traces;
import org.ration4j.internal.UnitHint;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** An ingredient of rations. A content, price or dry matter that is not given is unknown, never zero. */
@Value.Immutable
@ValueStyle
public abstract class Feed {
    private static final Quantity NO_WASTE = Quantity.percent(0);

    Feed() {}

    /** Starts a feed. Limits refer to it by this name. */
    public static Builder builder(String name) {
        return new Builder(Require.name(name, "a feed"));
    }

    /** The name. */
    public abstract String name();

    /** The share of dry matter in the feed as fed. */
    public abstract Optional<Quantity> dryMatter();

    /** The price of a kg as fed, in any one currency. It is negative if one is paid to take the feed. */
    public abstract OptionalDouble pricePerKg();

    /** The groups it belongs to, such as "forage". */
    public abstract Set<String> groups();

    /** Whether its contents are what it sets free in other feeds, as those of phytase are, and so may exceed 100 %. */
    @Value.Default
    public boolean hasMatrixValues() {
        return false;
    }

    abstract Contents contents();

    /** The share of each feed that was mixed into it, as fed and by name. A plan's stocks of these are drawn on when it is fed. */
    public final Map<String, Quantity> madeOf() {
        return parts();
    }

    abstract Map<String, Quantity> parts();

    /** The host's own key for it, which results carry along. */
    public final Optional<String> id() {
        return key();
    }

    abstract Optional<String> key();

    /** The mass for which its price is usually quoted, such as 1 t. Reports show prices so; it does not tell feeds apart. */
    public final Optional<Quantity> quotedPer() {
        return quote();
    }

    @Value.Auxiliary
    abstract Optional<Quantity> quote();

    /** Water holds none of what is not given for it. */
    final boolean isWater() {
        return dryMatter().isPresent() && dryMatter().get().value() == 0;
    }

    @Value.Check
    void checkPrice() {
        if (!Double.isFinite(pricePerKg().orElse(0))) {
            throw Require.bad(
                    "The price of %s is %s; give a finite number, or no price",
                    name(), pricePerKg().orElse(0));
        }
    }

    /** The share of what is put out that is not eaten. It raises the feed's cost and its draw on stock; a ration's amounts are those eaten. */
    public final Quantity waste() {
        return lost().orElse(NO_WASTE);
    }

    abstract Optional<Quantity> lost();

    /** The kg to put out for each kg that is eaten. */
    final double putOut() {
        return lost().isEmpty() ? 1 : 1 / (1 - lost().get().base());
    }

    /** The nutrients whose contents are known, sorted by name. */
    public final List<Nutrient> nutrients() {
        return contents().nutrients();
    }

    /** The content of a nutrient, as a concentration such as g/kg; empty if it is unknown. */
    public final Optional<Content> content(Nutrient nutrient) {
        int index = contents().find(nutrient);
        return index < 0 ? Optional.empty() : Optional.of(contents().content(index));
    }

    /** This feed at another price per kg as fed. */
    public final Feed withPrice(double pricePerKg) {
        return ImmutableFeed.copyOf(this).withPricePerKg(pricePerKg + 0.0);
    }

    /** A builder that starts from this feed, under the given name. */
    public final Builder toBuilder(String name) {
        Builder builder = builder(name);
        dryMatter().ifPresent(builder::dryMatter);
        pricePerKg().ifPresent(builder::pricePerKg);
        groups().forEach(builder::group);
        builder.feed
                .key(id().filter(unused -> name.equals(name())))
                .quote(quotedPer())
                .lost(lost());
        builder.feed.hasMatrixValues(hasMatrixValues());
        builder.parts.putAll(parts());
        nutrients()
                .forEach(nutrient -> builder.content(nutrient, content(nutrient).orElseThrow()));
        builder.spellings.clear();
        return builder;
    }

    /** The kg of this basis in one kg as fed. */
    final double share(Basis basis) {
        if (basis == Basis.DRY_MATTER && dryMatter().isEmpty()) {
            throw Require.bad("The dry matter of %s is needed but unknown; give it, for instance as 88 %%", name());
        }
        return basis == Basis.AS_FED ? 1 : dryMatter().orElseThrow().base();
    }

    @Override
    public final String toString() {
        return name();
    }

    /** Collects and checks the facts of a feed. A fact given again replaces the earlier one. */
    public static final class Builder {

        private final String name;
        private final ImmutableFeed.Builder feed;
        private final Map<Nutrient, Content> contents = new LinkedHashMap<>();

        private final Map<String, Nutrient> aliases = new HashMap<>();

        /** Of the contents that were given to this builder, rather than copied from a feed. */
        private final Map<Nutrient, String> spellings = new HashMap<>();

        private final Map<String, Quantity> parts = new LinkedHashMap<>();
        private boolean isWater;

        private Builder(String name) {
            this.name = name;
            this.feed = ImmutableFeed.assemble().name(name);
        }

        /** Sets the share of dry matter, from 0 for water to 100 %. Water's minerals are per kg of water, on whichever basis they are given. */
        public Builder dryMatter(Quantity share) {
            if (!share.unit().convertsTo(Unit.PERCENT) || !(share.base() >= 0 && share.base() <= 1)) {
                double value = share.value();
                String mend = value > 1 && value <= 1000
                        ? "did you mean " + (value <= 100 ? percent(value) : Words.number(value) + " g/kg") + "?"
                        : "give a share from 0 to 100 %";
                throw Require.bad("The dry matter of %s is %s; %s", name, share, mend);
            }
            feed.dryMatter(share);
            isWater = share.value() == 0;
            return this;
        }

        /** Sets the price of a kg as fed. */
        public Builder pricePerKg(double price) {
            feed.pricePerKg(price + 0.0);
            return this;
        }

        /** Sets the mass for which the price is usually quoted. It changes no price. */
        public Builder quotedPer(Quantity mass) {
            Require.positive(mass.in(Unit.KILOGRAM), "mass that the price is quoted for", name);
            feed.quote(mass);
            return this;
        }

        /** Sets the host's own key. */
        public Builder id(String id) {
            feed.key(Require.name(id, "the id of " + name));
            return this;
        }

        /** Puts the feed in a group, such as "forage". */
        public Builder group(String group) {
            feed.addGroups(Require.name(group, "a group of " + name));
            return this;
        }

        /** Says that this share of it, as fed, is the feed of that name. It changes no content and no price. */
        public Builder madeOf(String part, Quantity share) {
            if (!share.unit().convertsTo(Unit.PERCENT) || !(share.base() >= 0 && share.base() <= 1)) {
                throw Require.bad("The share of %s in %s is %s; give one from 0 to 100 %%", part, name, share);
            }
            parts.put(Require.name(part, "a part of " + name), share);
            return this;
        }

        /** Marks its contents as matrix values, which draw no warning however high they are. */
        public Builder matrixValues() {
            feed.hasMatrixValues(true);
            return this;
        }

        /** Sets the share of what is put out that is not eaten. */
        public Builder waste(Quantity share) {
            if (!share.unit().convertsTo(Unit.PERCENT) || !(share.base() >= 0 && share.base() < 1)) {
                throw Require.bad("The waste of %s is %s; give a share from 0 to below 100 %%", name, share);
            }
            feed.lost(Optional.of(share).filter(it -> it.value() > 0));
            return this;
        }

        /** Sets a content as a share of one that is already set, as lysine at 7.5 % of CP, or phosphorus in g/1000 kcal of ME. */
        public Builder shareOf(Nutrient nutrient, Quantity share, Nutrient whole) {
            Content of = contents.get(ownName(whole));
            if (of == null) {
                throw Require.bad(
                        "The %s of %s is a share of its %s, which is not given; give that first",
                        nutrient, name, whole);
            }
            if (!share.unit().convertsTo(nutrient.unit().per(whole.unit()))) {
                throw Require.bad(
                        "The %s of %s is %s of its %s; give it in %s",
                        nutrient, name, share, whole, nutrient.unit().per(whole.unit()));
            }
            return content(
                    nutrient,
                    Content.of(Quantity.ofBase(share.base() * of.mean().base(), nutrient.unitPerKg()), of.basis()));
        }

        /** Sets a content in the dry matter: the amount in one kg of it, or a concentration such as 12 %. */
        public Builder inDryMatter(Nutrient nutrient, Quantity content) {
            return content(nutrient, Content.of(content, Basis.DRY_MATTER));
        }

        /** Sets a content in the feed as fed: the amount in one kg of it, or a concentration such as 12 %. */
        public Builder asFed(Nutrient nutrient, Quantity content) {
            return content(nutrient, Content.of(content, Basis.AS_FED));
        }

        /** Sets a content, which may have a standard deviation. */
        public Builder content(Nutrient nutrient, Content content) {
            Quantity mean = concentration("content", nutrient, content.mean(), nutrient.isSigned());
            Quantity deviation = concentration("standard deviation", nutrient, content.standardDeviation(), false);
            Content checked = new Content(mean, content.basis(), deviation);
            Nutrient own = keptApart(ownName(nutrient), checked);
            contents.put(own, checked);
            own.alias().ifPresent(word -> aliases.put(word, own));
            return this;
        }

        /** Another figure under another spelling, as crude ash CA beside calcium Ca, is of another nutrient. */
        private Nutrient keptApart(Nutrient nutrient, Content content) {
            String earlier = spellings.putIfAbsent(nutrient, nutrient.name());
            return earlier == null || earlier.equals(nutrient.name()) || content.equals(contents.get(nutrient))
                    ? nutrient
                    : nutrient.twin();
        }

        private Nutrient ownName(Nutrient nutrient) {
            Nutrient aliased = aliases.get(nutrient.name());
            return aliased != null && aliased.unit().convertsTo(nutrient.unit()) ? aliased : nutrient;
        }

        private Quantity concentration(String what, Nutrient nutrient, Quantity given, boolean signed) {
            Unit unit = given.unit();
            if (unit.convertsTo(nutrient.unit())) {
                unit = unit.equals(nutrient.unit()) ? nutrient.unitPerKg() : unit.per(Unit.KILOGRAM);
            } else if (!unit.convertsTo(nutrient.unitPerKg()) || unit.equals(Unit.ONE)) {
                throw Require.bad(
                        "The %s %s of %s is %s, but %s is %s; %s",
                        nutrient,
                        what,
                        name,
                        given,
                        nutrient,
                        nutrient.dimension(),
                        UnitHint.mend(unit.symbol(), nutrient.unitPerKg().symbol()));
            }
            if (!Double.isFinite(given.value()) || (given.value() < 0 && !signed)) {
                throw Require.bad(
                        "The %s %s of %s is %s; give a finite number of 0 or more, or leave it out if it is"
                                + " unknown. Only a signed nutrient may be negative",
                        nutrient, what, name, given);
            }
            return unit.equals(given.unit()) ? given : Quantity.of(given.value(), unit);
        }

        /** The feed. */
        public Feed build() {
            Require.distinct(List.copyOf(contents.keySet()), Nutrient::name, "nutrients of " + name);
            return feed.parts(parts)
                    .contents(new Contents(isWater && holdsOnlyTraces() ? asFed(contents) : contents))
                    .build();
        }

        private boolean holdsOnlyTraces() {
            return contents.values().stream()
                    .map(Content::mean)
                    .allMatch(mean -> Traces.isTrace(mean.base(), mean.unit().dimension()));
        }

        private static Map<Nutrient, Content> asFed(Map<Nutrient, Content> contents) {
            Map<Nutrient, Content> dissolved = new HashMap<>(contents);
            dissolved.replaceAll(
                    (nutrient, content) -> new Content(content.mean(), Basis.AS_FED, content.standardDeviation()));
            return dissolved;
        }
    }
}
