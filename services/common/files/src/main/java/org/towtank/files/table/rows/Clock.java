package org.towtank.files.table.rows;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns one column's clock times or timestamps into seconds since the first of them. */
public final class Clock {
    private static final int LONGEST = 48;
    private static final long DAY = 86_400;
    private static final long HOUR = 3600;
    private static final long NO_DATE = Long.MIN_VALUE;
    private static final Pattern STAMP = Pattern.compile(
            "(?:(?<date>\\d{1,4}[-./年]\\d{1,2}[-./月]\\d{1,4})日?,?[ T_]{1,2})?"
                    + "(?<a>\\d{1,3}):(?<b>[0-5]\\d)(?::(?<c>[0-5]\\d))?(?:[.,](?<fraction>\\d{1,24}))?"
                    + " ?(?<half>[AP]M)? ?(?:Z|UTC|(?<zone>[-+]\\d\\d):?(?<zoneMinutes>\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    private boolean hasBegun;
    private long firstSecond;
    private long firstNanos;
    private long lastSecond;
    private long carried;
    private @Nullable String lastDate;
    private double firstDays = Double.NaN;

    static boolean isStamp(String text) {
        return text.length() <= LONGEST
                && text.indexOf(':') > 0
                && STAMP.matcher(text).matches();
    }

    /** NaN if it is no time, or an ambiguous one: 12:30 may be hours or minutes. */
    public double seconds(String text) {
        Matcher stamp = STAMP.matcher(text);
        if (text.length() > LONGEST || !stamp.matches() || !Double.isNaN(firstDays)) {
            return Double.NaN;
        }
        String date = stamp.group("date");
        String fraction = stamp.group("fraction");
        boolean hasHours = stamp.group("c") != null;
        if ((!hasHours && (fraction == null || date != null)) || (hasBegun && (date == null) != (lastDate == null))) {
            return Double.NaN;
        }
        long second = secondOfDay(stamp, hasHours);
        if (date != null && lastDate != null && !date.equals(lastDate)) {
            long days = daysBetween(lastDate, date);
            if (days == NO_DATE) {
                return Double.NaN;
            }
            carried += days * DAY;
        } else if (date == null && hasBegun) {
            long turn = hasHours ? DAY : HOUR;
            // Only a step from the dial's end to its start is a turn; another step back is the analysis's to refuse.
            carried += lastSecond - second > turn - turn / 24 ? turn : 0;
        }
        long nanos = fraction == null ? 0 : Long.parseLong((fraction + "00000000").substring(0, 9));
        if (!hasBegun) {
            hasBegun = true;
            firstSecond = second;
            firstNanos = nanos;
        }
        lastSecond = second;
        lastDate = date;
        return ((carried + second - firstSecond) * 1e9 + (double) (nanos - firstNanos)) / 1e9;
    }

    /** A workbook's date or time. Its 15 digits resolve about 10 µs of a date. */
    double secondsOfDays(double days) {
        if (hasBegun) {
            return Double.NaN;
        }
        if (Double.isNaN(firstDays)) {
            firstDays = days;
        }
        boolean passedMidnight = firstDays < 1 && firstDays - days > 0.9;
        double ticksPerSecond = firstDays < 1000 ? 1e6 : 1e4;
        return Math.rint((days + (passedMidnight ? 1 : 0) - firstDays) * DAY * ticksPerSecond) / ticksPerSecond;
    }

    private static long secondOfDay(Matcher stamp, boolean hasHours) {
        long first = Long.parseLong(stamp.group("a"));
        long second = Long.parseLong(stamp.group("b"));
        if (!hasHours) {
            return 60 * first + second;
        }
        String half = stamp.group("half");
        long hour = half == null ? first : first % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        long zone = 0;
        if (stamp.group("zone") != null) {
            long minutes = stamp.group("zoneMinutes") == null ? 0 : Long.parseLong(stamp.group("zoneMinutes"));
            zone = HOUR * Long.parseLong(stamp.group("zone"))
                    + 60 * (stamp.group("zone").startsWith("-") ? -minutes : minutes);
        }
        return HOUR * hour + 60 * second + Long.parseLong(stamp.group("c")) - zone;
    }

    /** A run lasts minutes, so of the orders of day and month the one that puts the dates closest is right. */
    private static long daysBetween(String earlier, String later) {
        long closest = NO_DATE;
        for (int[] order : new int[][] {{0, 1, 2}, {2, 1, 0}, {2, 0, 1}}) {
            long from = epochDay(earlier, order);
            long to = epochDay(later, order);
            if (from != NO_DATE && to != NO_DATE && (closest == NO_DATE || Math.abs(to - from) < Math.abs(closest))) {
                closest = to - from;
            }
        }
        return closest;
    }

    /** @param order the places of year, month and day */
    private static long epochDay(String date, int[] order) {
        String[] fields = date.split("\\D", -1);
        try {
            int year = Integer.parseInt(fields[order[0]]);
            return LocalDate.of(
                            year < 100 ? 2000 + year : year,
                            Integer.parseInt(fields[order[1]]),
                            Integer.parseInt(fields[order[2]]))
                    .toEpochDay();
        } catch (DateTimeException e) {
            return NO_DATE;
        }
    }

    /** The first time's second of the day; NaN if there has been none. */
    public double timeOfDay() {
        return hasBegun ? (double) firstSecond + (double) firstNanos / 1e9 : firstDays % 1 * DAY;
    }
}
