package org.ration4j.io.internal.problem;

import java.util.List;
import java.util.Optional;
import org.ration4j.feed.Feed;
import org.ration4j.io.internal.source.Tables;

/**
 * What a problem file may draw on besides itself.
 *
 * @param tables the files that it may name
 * @param hostFeeds the host's feeds, if the host has given any
 * @param forJudging whether nothing will be formulated, so that feeds may lack a price
 * @param depth how many formulas it lies within
 */
public record Sources(Tables tables, Optional<List<Feed>> hostFeeds, boolean forJudging, int depth) {}
