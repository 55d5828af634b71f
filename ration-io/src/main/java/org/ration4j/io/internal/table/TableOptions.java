package org.ration4j.io.internal.table;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import org.ration4j.feed.Basis;

/**
 * What the user says about a table.
 *
 * @param sheet the sheet to read
 * @param basis the basis of contents whose header names none
 * @param columns what headers mean
 * @param across whether the feeds are columns
 * @param encoding the encoding of a text file
 * @param vocabulary the nutrients that are declared
 */
public record TableOptions(
        Optional<String> sheet,
        Optional<Basis> basis,
        Map<String, String> columns,
        Optional<Boolean> across,
        Optional<Charset> encoding,
        Vocabulary vocabulary) {}
