package org.ration4j.io.internal.table.values;

import java.util.BitSet;
import java.util.Optional;
import org.ration4j.io.internal.source.Note;

/**
 * Figures that are read, but may not be right.
 *
 * @param column where they stand
 * @param feeds their feeds
 * @param hopeless those of them that nobody can want
 * @param ifLeftOut what to say where they are left out; with a reading if the whole column may be something else
 * @param ifKept what to say where the others are kept, unless the checks of a problem say it anyway
 */
public record Doubt(Column column, BitSet feeds, BitSet hopeless, Note ifLeftOut, Optional<Note> ifKept) {}
