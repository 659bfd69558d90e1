package org.towtank.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.towtank.engine.Catalogue;
import org.towtank.engine.jobs.Job;
import org.towtank.engine.journal.Campaign;

@Timeout(10)
class TaskQueueTest {
    private final TaskQueue queue = new TaskQueue();
    private final FollowedTank tank = new FollowedTank(
            new Catalogue(List.of(), List.of()), new KafkaArchive("main", null, null), null, queue::add, unused -> {});

    @Test
    void aLiveRunGoesBeforeAWaitingArchive() throws InterruptedException {
        queue.add(task("old-1", 0, true));
        queue.add(task("old-2", 1, true));
        queue.add(task("live", 2, false));

        assertThat(queue.take(false).line()).isEqualTo("main/live");
        assertThat(queue.take(false).line()).isEqualTo("main/old-1");
    }

    @Test
    void oneCampaignsTasksGoInOrderAndOneAtATime() throws InterruptedException {
        queue.add(task("a", 0, true));
        queue.add(task("a", 1, false));
        queue.add(task("b", 2, true));

        Task first = queue.take(true);
        assertThat(first.job().position()).isZero();
        assertThat(queue.take(false).line()).isEqualTo("main/b");

        queue.finish(first);
        assertThat(queue.take(true).job().position()).isEqualTo(1);
    }

    @Test
    void aJobHandedOutAgainIsHeldOnce() {
        queue.add(task("a", 0, false));
        queue.add(task("a", 0, false));

        assertThat(queue.size()).isEqualTo(1);
    }

    private Task task(String campaign, long position, boolean isReplay) {
        return new Task(tank, new Job.Analyse(position, Campaign.unknown(campaign), List.of(), isReplay), 0);
    }
}
