package org.towtank.gateway.control;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.engine.Catalogue;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.Recording;
import org.towtank.events.AxisReading;
import org.towtank.events.GatewayState;
import org.towtank.events.RunRole;
import org.towtank.events.SampleBlock;
import org.towtank.gateway.devices.Driver;
import org.towtank.gateway.spool.SpoolFolder;
import org.towtank.gateway.virtual.VirtualDriver;
import org.towtank.schemas.CampaignId;

/** A gateway in a folder, driven from its terminal, with its spool read back as the services would. */
final class Trial implements AutoCloseable {
    static final String RUDDER_AND_PROPELLER = """
            rate: 100
            devices:
              - driver: virtual
                rig: pmm
                pace: 200
                axes:
                  - {name: rudder, mode: position, limits: [-35, 35], switches: [-20, 40]}
                  - {name: port, mode: speed, limits: [-1500, 1500]}
            """;

    final List<String> notes = new CopyOnWriteArrayList<>();
    final Gateway gateway;
    private final Path folder;

    /** @param conditions the programme's lines after its id and kind; empty for none */
    Trial(Path folder, String config, String conditions, Driver... more) {
        this.folder = folder;
        List<Driver> drivers = new ArrayList<>(List.of(new VirtualDriver(), new CountingCard()));
        drivers.addAll(List.of(more));
        try {
            Files.writeString(folder.resolve("programme.yaml"), "id: trial\nkind: trial\n" + conditions);
            String reserve = config.contains("keepFree") ? "" : "keepFreeMegabytes: 1\n";
            Path file = Files.writeString(
                    folder.resolve("gateway.yaml"),
                    config + reserve + (conditions.isEmpty() ? "" : "programme: programme.yaml\n"));
            gateway = Gateway.open(file, drivers, new Catalogue(List.of(), List.of()), notes::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String type(String line) {
        return new Console(gateway).reply(line);
    }

    void await(GatewayState state) {
        Await.until(state.name(), () -> gateway.status().getState() == state);
    }

    AxisReading axis(String name) {
        return gateway.status().getAxes().stream()
                .filter(axis -> axis.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    void awaitAxis(String name, double value) {
        Await.until(
                name + " at " + value,
                () -> axis(name).getValue() == value && axis(name).getSettled());
    }

    /** Closes the gateway first, as do the next two. */
    <E extends SpecificRecord> List<E> spooled(Class<E> type) {
        close();
        List<SpecificRecord> events = new ArrayList<>();
        new SpoolFolder(folder.resolve("spool")).forEachEvent(events::add);
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    List<Recording> recordings(RunRole role) {
        Campaign campaign = Campaign.unknown(new CampaignId("trial"));
        for (SpecificRecord event : spooled(SpecificRecord.class)) {
            campaign = campaign.after(event);
        }
        return campaign.recordings().values().stream()
                .filter(recording -> recording.opened().getRole() == role)
                .toList();
    }

    /** Fails unless the blocks match the counts and the checksum that closed the run. */
    double[][] samples(Recording recording) {
        List<SampleBlock> blocks = spooled(SampleBlock.class).stream()
                .filter(block -> block.getRun().equals(recording.id()))
                .toList();
        return recording.samples(blocks).columns();
    }

    @Override
    public void close() {
        gateway.close();
    }
}
