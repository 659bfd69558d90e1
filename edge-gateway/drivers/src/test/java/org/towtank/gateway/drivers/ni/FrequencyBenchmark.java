package org.towtank.gateway.drivers.ni;

import java.util.Locale;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.drivers.FakeCard;

/** Times 32 lines at 25 MHz on one thread, through JNA. The fake card's making of the samples is in the time. */
public final class FrequencyBenchmark {
    private static final int LINES = 32;
    private static final int SECONDS = 8;

    private FrequencyBenchmark() {}

    public static void main(String[] arguments) {
        for (int kilohertz : new int[] {40, 100}) {
            System.out.printf(
                    Locale.ROOT,
                    "frequency input, 32 lines of about %d kHz at 25 MHz: %.1f times real time (target: at least 2)%n",
                    kilohertz,
                    timesRealTime(1000.0 * kilohertz));
        }
    }

    private static double timesRealTime(double hertz) {
        FakeCard fake = FakeCard.fresh("nidaqmx");
        for (int line = 0; line < LINES; line++) {
            fake.call("set_hertz", line, hertz * (0.9 + 0.00637 * line));
        }
        var driver = new NiFrequencyDriver();
        String keys = "device: Dev2\nclock: 25000000\nrange: [10000, 200000]\n" + NiFrequencyDriverTest.ALL_LINES;
        double[][] columns = new double[LINES][4096];
        try (InputDevice card = driver.open(fake.with(driver, keys));
                Acquisition run = card.arm(1000, InputDevice.Start.AT_ONCE)) {
            long began = System.nanoTime();
            long rows = 0;
            for (int poll = 0; poll < 100 * SECONDS; poll++) {
                fake.advance(0.01);
                rows += run.read(columns);
            }
            double elapsed = (System.nanoTime() - began) / 1e9;
            if (rows != 1000 * SECONDS || Math.abs(columns[0][0] / (0.9 * hertz) - 1) > 1e-4) {
                throw new IllegalStateException(rows + " rows, and line 0 reads " + columns[0][0] + " Hz");
            }
            return SECONDS / elapsed;
        }
    }
}
