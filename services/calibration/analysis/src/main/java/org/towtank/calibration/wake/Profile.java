package org.towtank.calibration.wake;

import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.hipparchus.util.MathUtils;

/**
 * One component round one circle, as a curve through every measured value. Akima's spline is local, so a sharp peak is
 * kept and does not ring round the circle as a Fourier series would.
 *
 * @param start the circle's first angle, rad
 */
record Profile(double start, UnivariateFunction spline) {
    static final int FEWEST_ANGLES = 3;

    /** Angles repeated beyond each end, which is as far as the spline looks. */
    private static final int OVERLAP = 3;

    static Profile of(Circle circle, FlowComponent component) {
        List<Azimuth> azimuths = circle.azimuths();
        double[] theta = new double[azimuths.size() + 2 * OVERLAP];
        double[] values = new double[theta.length];
        for (int i = 0; i < theta.length; i++) {
            Azimuth azimuth = azimuths.get(Math.floorMod(i - OVERLAP, azimuths.size()));
            theta[i] = azimuth.theta() + Circle.TURN * Math.floorDiv(i - OVERLAP, azimuths.size());
            values[i] = azimuth.mean(component);
        }
        return new Profile(azimuths.get(0).theta(), new AkimaSplineInterpolator(true).interpolate(theta, values));
    }

    double at(double theta) {
        return spline.value(MathUtils.normalizeAngle(theta, start + Math.PI));
    }
}
