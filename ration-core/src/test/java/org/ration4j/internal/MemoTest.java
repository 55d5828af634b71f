package org.ration4j.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoTest {
    @Test
    void itRemembersButNotWithoutEnd() {
        AtomicInteger calls = new AtomicInteger();
        Memo<Integer, Integer> twice = new Memo<>(number -> {
            calls.incrementAndGet();
            return 2 * number;
        });
        assertThat(List.of(twice.of(-3), twice.of(-3))).containsExactly(-6, -6);
        assertThat(calls).hasValue(1);
        IntStream.range(0, 5000).forEach(number -> assertThat(twice.of(number)).isEqualTo(2 * number));
        assertThat(twice.of(-3)).isEqualTo(-6);
        assertThat(calls).hasValue(5002);
    }
}
