/** Least-cost rations by linear programming, checked and explained. */
module org.ration4j.lp {
    requires transitive org.ration4j.core;
    requires ojalgo;

    exports org.ration4j.explanation;
    exports org.ration4j.lp;
    exports org.ration4j.lp.internal.check to
            org.ration4j.wgp;
    exports org.ration4j.lp.internal.conflict to
            org.ration4j.wgp;
    exports org.ration4j.lp.internal.model to
            org.ration4j.wgp;
    exports org.ration4j.lp.internal.ojalgo to
            org.ration4j.wgp;
    exports org.ration4j.lp.internal.program to
            org.ration4j.wgp;
    exports org.ration4j.lp.internal.search to
            org.ration4j.wgp;
    exports org.ration4j.lp.internal.sensitivity to
            org.ration4j.wgp;
    exports org.ration4j.lp.internal.stage to
            org.ration4j.wgp;
    exports org.ration4j.lp.internal.stop to
            org.ration4j.wgp,
            org.ration4j.io;
}
