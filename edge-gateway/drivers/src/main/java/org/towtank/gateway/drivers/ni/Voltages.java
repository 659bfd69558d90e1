package org.towtank.gateway.drivers.ni;

import java.util.ArrayList;
import java.util.List;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.drivers.Wiring;

/** An NI card's analog inputs. A channel without a range or wiring of its own has the card's. */
final class Voltages implements DaqmxInput.Measurement {
    private static final int MOST_SCANS = 4096;

    private record Input(int number, int terminals, double lowest, double highest, Channel channel) {}

    private final List<Input> inputs = new ArrayList<>();

    Voltages(Settings card) {
        List<Settings> items = card.list("channels");
        int[] numbers = Wiring.connectors(items, "input");
        double[] usual = card.has("range") ? Wiring.range(card) : new double[] {-10, 10};
        for (int i = 0; i < numbers.length; i++) {
            Settings item = items.get(i);
            double[] range = item.has("range") ? Wiring.range(item) : usual;
            int terminals = terminals(item.has("wiring") ? item : card);
            inputs.add(new Input(
                    numbers[i], terminals, range[0], range[1], Wiring.analogChannel(item, "V", range[0], range[1])));
        }
    }

    @Override
    public List<Channel> channels() {
        return inputs.stream().map(Input::channel).toList();
    }

    @Override
    public void addChannels(DaqmxTask task) {
        inputs.forEach(input -> task.addVoltage(input.number(), input.terminals(), input.lowest(), input.highest()));
    }

    @Override
    public Acquisition prepare(DaqmxTask task, double rateHz) {
        return new Scans(task, task.setClock(rateHz), new double[MOST_SCANS * inputs.size()]);
    }

    private static int terminals(Settings settings) {
        return switch (settings.optionalText("wiring").orElse("")) {
            case "differential" -> Daqmx.DIFFERENTIAL;
            case "single-ended" -> Daqmx.REFERENCED;
            case "non-referenced" -> Daqmx.NON_REFERENCED;
            case "pseudo-differential" -> Daqmx.PSEUDO_DIFFERENTIAL;
            default -> Daqmx.DEFAULT_TERMINALS;
        };
    }

    private record Scans(DaqmxTask task, double rateHz, double[] volts) implements Acquisition {
        @Override
        public int read(double[][] columns) {
            int channels = volts.length / MOST_SCANS;
            int scans = task.readVolts(volts, columns[0].length);
            for (int channel = 0; channel < channels; channel++) {
                for (int scan = 0; scan < scans; scan++) {
                    columns[channel][scan] = volts[scan * channels + channel];
                }
            }
            return scans;
        }

        @Override
        public void close() {
            task.close();
        }
    }
}
