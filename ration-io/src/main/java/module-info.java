/** Feed tables and problem files in; text, JSON, HTML and spreadsheets out. */
module org.ration4j.io {
    requires transitive org.ration4j.wgp;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;
    requires org.apache.poi.ooxml;
    requires org.snakeyaml.engine;

    exports org.ration4j.io;
}
