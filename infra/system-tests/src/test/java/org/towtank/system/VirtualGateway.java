package org.towtank.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.TankId;

/** {@code towtank gateway} on the virtual tank, with a rudder and a programme of eight drift runs and a ninth by hand. */
record VirtualGateway(Command command) implements AutoCloseable {

    static VirtualGateway start(RunningSystem system, String tank, Path folder) throws IOException {
        try (var topics = new TankTopics(system.kafka())) {
            topics.create(new TankId(tank));
        }
        Files.writeString(folder.resolve("programme.yaml"), """
                id: hull
                name: Virtual hull
                kind: pmm
                model: {length: 2.5, mass: 60, yawInertia: 23, xG: 0.04}
                water: {temperature: 20}
                sensors: {X: {gain: 4}, Y: {gain: -15}, N: {gain: 10}}
                defaults: {speed: 1.2, test: drift, seconds: 22}
                conditions:
                - {drift: [-12, -9, -6, -3, 3, 6, 9, 12], start: auto, advance: auto}
                - {name: last, drift: 14, start: operator, advance: operator}
                """);
        Path config = Files.writeString(folder.resolve("gateway.yaml"), """
                tank: %s
                kafka: {bootstrap.servers: "%s"}
                keepFreeMegabytes: 1
                rate: 100
                programme: programme.yaml
                devices:
                - driver: virtual
                  rig: pmm
                  pace: 40
                  axes: [{name: rudder, mode: position, limits: [-35, 35]}]
                """.formatted(
                        tank, system.kafka().get("bootstrap.servers")));
        return new VirtualGateway(Command.start("gateway", config));
    }

    /** SIGKILL, so that it says no goodbye. */
    void kill() {
        command.process().destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
