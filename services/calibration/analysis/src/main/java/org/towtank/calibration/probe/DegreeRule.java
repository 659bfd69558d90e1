package org.towtank.calibration.probe;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.towtank.numerics.Refusal;

/**
 * Chooses among the fits of one function. Of equal scores, the lowest degree wins.
 *
 * @param option {@code cross-validation}, {@code exceedance} or a degree
 */
record DegreeRule(String option) {
    static final String CROSS_VALIDATION = "cross-validation";
    static final String EXCEEDANCE = "exceedance";

    /** Refuses a probe whose points can't carry a fixed degree. */
    void requireSupported(ProbeData data) {
        int highest = data.highest().degree();
        if (isFixed() && Integer.parseInt(option) > highest) {
            throw Refusal.of(
                    "its %d points support degree %d at most, not %s. Add tilts and rolls, or lower options.degree.",
                    data.points().size(), highest, option);
        }
    }

    /** @param fits lowest degree first */
    SurfaceFit choose(List<SurfaceFit> fits) {
        if (isFixed()) {
            return fits.get(Integer.parseInt(option) - Coverage.LOWEST_DEGREE);
        }
        return Collections.min(
                fits,
                option.equals(EXCEEDANCE)
                        ? Comparator.comparingInt(SurfaceFit::exceedances)
                        : Comparator.comparingDouble(SurfaceFit::heldOutRms));
    }

    private boolean isFixed() {
        return !option.equals(CROSS_VALIDATION) && !option.equals(EXCEEDANCE);
    }
}
