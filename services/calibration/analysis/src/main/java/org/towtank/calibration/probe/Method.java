package org.towtank.calibration.probe;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.Refusal;

/**
 * The campaign's choice among the fits of one function. Of equal scores, the lowest degree wins.
 *
 * @param name {@code polynomial} or {@code table}
 * @param degree {@code cross-validation}, {@code exceedance} or a degree
 */
record Method(String name, String degree) {
    static final String POLYNOMIAL = "polynomial";
    static final String TABLE = "table";
    static final String CROSS_VALIDATION = "cross-validation";
    static final String EXCEEDANCE = "exceedance";

    /** One degree's polynomial, with its scores by itself and beneath a look-up table. */
    record Candidate(SurfaceFit polynomial, Score alone, Score asTable) {}

    static Method of(Settings campaign) {
        return new Method(
                campaign.optionalText("options.method").orElse(POLYNOMIAL),
                campaign.optionalText("options.degree").orElse(CROSS_VALIDATION));
    }

    boolean isTable() {
        return name.equals(TABLE);
    }

    /** Refuses a probe whose points can't carry a fixed degree. */
    void requireSupported(ProbeData data) {
        int highest = data.highest().degree();
        if (isFixed() && Integer.parseInt(degree) > highest) {
            throw Refusal.of(
                    "its %d points support degree %d at most, not %s. Add tilts and rolls, or lower options.degree.",
                    data.points().size(), highest, degree);
        }
    }

    Score score(Candidate candidate) {
        return isTable() ? candidate.asTable : candidate.alone;
    }

    /** @param candidates lowest degree first */
    Candidate choose(List<Candidate> candidates) {
        if (isFixed()) {
            return candidates.get(Integer.parseInt(degree) - Coverage.LOWEST_DEGREE);
        }
        Comparator<Score> order = degree.equals(EXCEEDANCE)
                ? Comparator.comparingInt(Score::exceedances)
                : Comparator.comparingDouble(Score::heldOutRms);
        return Collections.min(candidates, Comparator.comparing(this::score, order));
    }

    private boolean isFixed() {
        return !degree.equals(CROSS_VALIDATION) && !degree.equals(EXCEEDANCE);
    }
}
