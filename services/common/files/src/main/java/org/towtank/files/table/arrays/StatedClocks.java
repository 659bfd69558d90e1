package org.towtank.files.table.arrays;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.towtank.files.table.Cells;
import org.towtank.files.table.TimeColumns;
import org.towtank.files.table.Timing;
import org.towtank.files.table.arrays.Variable.Numbers;
import org.towtank.files.table.rows.Clock;

/** The rates and start times that the settings of one file state. Dates and clock times count from the first one met. */
final class StatedClocks {
    private static final List<String> RATE = List.of(
            "samplerate",
            "sampleratehz",
            "samplingrate",
            "samplingratehz",
            "samplefrequency",
            "samplingfrequency",
            "ratehz",
            "fshz",
            "fs",
            "rate");
    private static final List<String> STEP =
            List.of("wfincrement", "sampleinterval", "samplinginterval", "sampleperiod", "timestep", "deltat", "dt");
    private static final List<String> START =
            List.of("starttime", "starttimes", "wfstarttime", "timestart", "tstart", "t0", "start");
    private static final List<String> OFFSET = List.of("wfstartoffset", "startoffset", "timeoffset");

    /** These may also mean a full scale, a rate of turn or a difference in temperature. */
    private static final Set<String> DOUBTFUL = Set.of("fs", "rate", "dt");

    private static final double EARLIEST_DATE_SECONDS = 1e8;
    private static final double DAY = 86_400;

    private final Clock dates = new Clock();
    private double firstSeconds = Double.NaN;

    /** MATLAB's dates count days from the year 0; these are the years 1970 to 2080. */
    static boolean isMatlabDate(double value) {
        return value > 719_529 && value < 759_706;
    }

    /** @param scopes the channel's settings, then those of the groups around it */
    Timing timing(List<Settings> scopes, Set<String> notes) throws IOException {
        for (Settings scope : scopes) {
            Optional<Numbers> rate = scope.number(RATE);
            Numbers stated = rate.or(() -> scope.number(STEP)).orElse(null);
            if (stated != null) {
                String unit = new Settings(stated.attributes()).text(Settings.UNIT);
                double value = stated.loader().load()[0];
                double rateHz = rate.isPresent() ? value * hertzPer(unit) : 1 / (value * TimeColumns.secondsPer(unit));
                if (rateHz > 1e-6 && rateHz < 1e9) {
                    var timing = new Timing.Steady(
                            BigDecimal.valueOf(rateHz).round(new MathContext(7)).doubleValue(), start(scopes, notes));
                    if (unit.isEmpty() && DOUBTFUL.contains(Settings.key(stated.name()))) {
                        notes.add(Cells.quoted(stated.name()) + " is taken for "
                                + (rate.isPresent() ? "the rate in Hz" : "the time step in s")
                                + ". If it is not, give the run a \"rate\".");
                    }
                    return timing;
                }
            }
        }
        return Timing.BY_ROW;
    }

    /** In seconds; 0 if none is stated. */
    double start(List<Settings> scopes, Set<String> notes) throws IOException {
        double offset = 0;
        for (Settings scope : scopes) {
            offset = offset == 0 ? seconds(scope, OFFSET) : offset;
            String text = scope.text(START);
            if (scope.number(START).isPresent()) {
                return offset + seconds(scope, START);
            }
            if (!text.isEmpty()) {
                double seconds = dates.seconds(text);
                if (Double.isNaN(seconds)) {
                    notes.add("the start time " + Cells.quoted(text)
                            + " is not understood, so the channels are taken to start together. Write it in ISO 8601.");
                }
                return offset + (Double.isNaN(seconds) ? 0 : seconds);
            }
        }
        return offset;
    }

    private double seconds(Settings scope, List<String> keys) throws IOException {
        String unit = scope.number(keys)
                .map(stated -> new Settings(stated.attributes()).text(Settings.UNIT))
                .orElse("");
        double value = scope.value(keys, 0);
        double seconds = unit.isEmpty() && isMatlabDate(value) ? value * DAY : value * TimeColumns.secondsPer(unit);
        if (seconds > EARLIEST_DATE_SECONDS && Double.isFinite(seconds)) {
            firstSeconds = Double.isNaN(firstSeconds) ? seconds : firstSeconds;
            return Math.rint((seconds - firstSeconds) * 1e6) / 1e6;
        }
        return Double.isFinite(seconds) ? seconds : 0;
    }

    private static double hertzPer(String unit) {
        return switch (unit) {
            case "", "Hz", "hz", "1/s", "S/s" -> 1;
            case "kHz", "kS/s" -> 1000;
            default -> Double.NaN;
        };
    }
}
