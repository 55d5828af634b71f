/** Balanced rations and feeding plans by weighted goal programming with penalty intervals. */
module org.ration4j.wgp {
    requires transitive org.ration4j.lp;

    exports org.ration4j.wgp;
}
