package org.towtank.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.ConnectException;
import java.sql.SQLException;
import java.util.List;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.junit.jupiter.api.Test;
import org.towtank.eventlog.LogUnavailableException;

class PassingFaultsTest {
    @Test
    void anOutageIsWaitedOutHoweverItIsWrapped() {
        assertThat(List.<Throwable>of(
                        new LogUnavailableException("", new NotEnoughReplicasException("")),
                        new LogUnavailableException("stopped delivering", null),
                        new IllegalStateException(new ConnectException()),
                        new IllegalStateException(new SQLException("starting up", "57P03"))))
                .allMatch(PassingFaults::includes);
    }

    @Test
    void whatWouldFailAgainIsNot() {
        assertThat(List.<Throwable>of(
                        new LogUnavailableException("", new RecordTooLargeException()),
                        new IllegalStateException(new SQLException("index row too large", "54000")),
                        new IllegalStateException(new SQLException("no state")),
                        new NullPointerException()))
                .noneMatch(PassingFaults::includes);
    }
}
