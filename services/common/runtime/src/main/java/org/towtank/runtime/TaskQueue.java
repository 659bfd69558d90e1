package org.towtank.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Tasks in one line per campaign. A campaign with a live task goes before those that only have replays, and campaigns
 * take turns. It holds no more than the journal has unanswered jobs.
 */
final class TaskQueue {
    private final Map<String, Deque<Task>> lines = new HashMap<>();
    private final Set<String> live = new LinkedHashSet<>();
    private final Set<String> replays = new LinkedHashSet<>();
    private final Set<String> taken = new HashSet<>();

    /** A job that is already waiting or running, as after a rebalance, is not added again. */
    synchronized void add(Task task) {
        Deque<Task> line = lines.computeIfAbsent(task.line(), unused -> new ArrayDeque<>());
        if (line.stream().noneMatch(task::isSameJobAs)) {
            line.add(task);
            offer(task.line(), line);
        }
    }

    /** Waits for a task. Its campaign gives out no other until {@link #finish}. */
    synchronized Task take(boolean liveOnly) throws InterruptedException {
        Optional<String> next = first(liveOnly);
        while (next.isEmpty()) {
            wait();
            next = first(liveOnly);
        }
        String name = next.get();
        live.remove(name);
        replays.remove(name);
        taken.add(name);
        return line(name).getFirst();
    }

    synchronized void finish(Task task) {
        Deque<Task> line = line(task.line());
        line.removeFirst();
        taken.remove(task.line());
        if (line.isEmpty()) {
            lines.remove(task.line());
        } else {
            offer(task.line(), line);
        }
    }

    synchronized int size() {
        return lines.values().stream().mapToInt(Deque::size).sum();
    }

    /** When the task that has waited longest was called for, among the live ones or the replays. */
    synchronized OptionalLong oldestEpochMillis(boolean isLive) {
        return lines.values().stream()
                .flatMap(Deque::stream)
                .filter(task -> task.isLive() == isLive)
                .mapToLong(Task::calledEpochMillis)
                .min();
    }

    private void offer(String name, Deque<Task> line) {
        if (!taken.contains(name)) {
            (line.stream().anyMatch(Task::isLive) ? live : replays).add(name);
            notifyAll();
        }
    }

    private Optional<String> first(boolean liveOnly) {
        return (live.isEmpty() && !liveOnly ? replays : live).stream().findFirst();
    }

    private Deque<Task> line(String name) {
        return Objects.requireNonNull(lines.get(name));
    }
}
