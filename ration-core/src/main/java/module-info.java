/** Feeds, limits, goals and problems; evaluation of any ration; the solver interface. */
module org.ration4j.core {
    requires static transitive org.jspecify;
    requires static org.immutables.value.annotations;

    exports org.ration4j.cattle;
    exports org.ration4j.feed;
    exports org.ration4j.monogastric;
    exports org.ration4j.problem;
    exports org.ration4j.quantity;
    exports org.ration4j.result;
    exports org.ration4j.solver;
    exports org.ration4j.warning;
    exports org.ration4j.internal.plausibility to
            org.ration4j.io;
    exports org.ration4j.internal.message to
            org.ration4j.lp,
            org.ration4j.wgp,
            org.ration4j.io;
    exports org.ration4j.internal.practice to
            org.ration4j.lp,
            org.ration4j.wgp,
            org.ration4j.io;
    exports org.ration4j.internal.review to
            org.ration4j.lp,
            org.ration4j.io;
    exports org.ration4j.internal.warning to
            org.ration4j.lp,
            org.ration4j.wgp,
            org.ration4j.io;
    exports org.ration4j.internal to
            org.ration4j.lp,
            org.ration4j.wgp,
            org.ration4j.io;
}
