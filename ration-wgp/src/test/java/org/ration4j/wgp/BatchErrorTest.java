package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ration4j.result.Outcome;

class BatchErrorTest {
    @Test
    void anErrorOfTheMachineEndsTheBatchAndDoesNotPassForOneFailedTask() {
        Error error = new OutOfMemoryError("pretended");
        Stream<Outcome<Object>> results = Batch.on(Runnable::run).map(Stream.of(1, 2), farm -> {
            throw error;
        });
        assertThatThrownBy(results::toList).isSameAs(error);
    }
}
