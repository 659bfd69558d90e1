package org.towtank.gateway.drivers.ni;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.drivers.Wiring;

/** An NI card's digital lines, read as frequencies: the sensors, then the encoders. */
final class Frequencies implements DaqmxInput.Measurement {
    /** Two samples in each phase of a pulse that is high for a quarter to three quarters of its period. */
    private static final int FEWEST_SAMPLES_PER_PULSE = 8;

    private static final int FEWEST_SAMPLES_PER_ROW = 100;

    private final Settings card;
    private final List<PulseTrain> trains;

    Frequencies(Settings card) {
        this.card = card;
        List<Settings> sensors = card.list("channels");
        List<Settings> encoders = card.list("encoders");
        Wiring.connectors(Stream.concat(sensors.stream(), encoders.stream()).toList(), "line");
        trains = Stream.concat(
                        sensors.stream().map(item -> PulseTrain.sensor(item, card)),
                        encoders.stream().map(PulseTrain::encoder))
                .toList();
        if (trains.isEmpty()) {
            throw new KeyRefusal(card.path(), "has no line to read. Add \"channels\" or \"encoders\".");
        }
        tooSlow(card.number("clock")).ifPresent(problem -> {
            throw new KeyRefusal(card.at("clock").path(), problem);
        });
    }

    @Override
    public List<Channel> channels() {
        return trains.stream().map(PulseTrain::channel).toList();
    }

    @Override
    public void addChannels(DaqmxTask task) {
        task.addPorts(card.text("ports"));
    }

    @Override
    public Acquisition prepare(DaqmxTask task, double rateHz) {
        double clockHz = task.setClock(card.number("clock"));
        tooSlow(clockHz).ifPresent(problem -> {
            throw new DeviceException(task + " took another clock: " + problem);
        });
        if (clockHz < FEWEST_SAMPLES_PER_ROW * rateHz) {
            throw new DeviceException(String.format(
                    Locale.ROOT,
                    "%s can't time %.0f rows a second with a clock of %.0f Hz. Raise \"clock\" to %.0f, or lower the rate.",
                    task,
                    rateHz,
                    clockHz,
                    FEWEST_SAMPLES_PER_ROW * rateHz));
        }
        return new FrequencyAcquisition(
                task,
                new FrequencyCounter(trains, clockHz, rateHz),
                card.text("onFault").equals("fail"));
    }

    private Optional<String> tooSlow(double clockHz) {
        return trains.stream()
                .max(Comparator.comparingDouble(PulseTrain::highestHz))
                .filter(fastest -> clockHz < FEWEST_SAMPLES_PER_PULSE * fastest.highestHz())
                .map(fastest -> String.format(
                        Locale.ROOT,
                        "%.0f Hz could miss pulses of %s, which reaches %.0f Hz. Give a clock of at least %.0f.",
                        clockHz,
                        fastest.channel().getName(),
                        fastest.highestHz(),
                        FEWEST_SAMPLES_PER_PULSE * fastest.highestHz()));
    }
}
