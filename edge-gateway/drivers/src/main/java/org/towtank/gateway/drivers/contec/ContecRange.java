package org.towtank.gateway.drivers.contec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.drivers.Wiring;

/** An input range, with API-AIO's code for it. */
record ContecRange(int code, double lowest, double highest, String unit) {
    private static final int FIRST_UNIPOLAR_CODE = 50;

    static ContecRange of(Settings settings) {
        double[] wanted = settings.has("range") ? Wiring.range(settings) : new double[] {-10, 10};
        String unit = settings.text("unit");
        List<ContecRange> ranges =
                all().stream().filter(range -> range.unit.equals(unit)).toList();
        return ranges.stream()
                .filter(range -> range.lowest == wanted[0] && range.highest == wanted[1])
                .findFirst()
                .orElseThrow(() -> new KeyRefusal(
                        settings.at("range").path(),
                        pair(wanted[0], wanted[1]) + " " + unit + " is not one of CONTEC's ranges. Give one of "
                                + ranges.stream()
                                        .map(range -> pair(range.lowest, range.highest))
                                        .collect(Collectors.joining(", "))
                                + "."));
    }

    /** A converter's top code is one step short of its range, and that is what a clipped sample reads. */
    double topReading(int bits) {
        return highest - Math.scalb(highest - lowest, -bits);
    }

    private static List<ContecRange> all() {
        double[] bipolar = {10, 5, 2.5, 1.25, 1, 0.625, 0.5, 0.3125, 0.25, 0.125, 0.1, 0.05, 0.025, 0.0125, 0.01};
        double[] unipolar = {10, 5, 4.095, 2.5, 1.25, 1, 0.5, 0.25, 0.1, 0.05, 0.025, 0.0125, 0.01};
        List<ContecRange> ranges = new ArrayList<>();
        for (int i = 0; i < bipolar.length; i++) {
            ranges.add(new ContecRange(i, -bipolar[i], bipolar[i], "V"));
        }
        for (int i = 0; i < unipolar.length; i++) {
            ranges.add(new ContecRange(FIRST_UNIPOLAR_CODE + i, 0, unipolar[i], "V"));
        }
        ranges.add(new ContecRange(100, 0, 20, "mA"));
        ranges.add(new ContecRange(101, 4, 20, "mA"));
        ranges.add(new ContecRange(102, -20, 20, "mA"));
        ranges.add(new ContecRange(150, 1, 5, "V"));
        return ranges;
    }

    private static String pair(double lowest, double highest) {
        return "[" + plain(lowest) + ", " + plain(highest) + "]";
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
