package org.towtank.numerics;

import java.util.Arrays;

/** A fourth-order Butterworth filter, run forwards and then backwards so that it shifts no phase. */
public final class LowPass {
    /** 1/Q of the two second-order sections: 2·cos(π/8) and 2·cos(3π/8). */
    private static final double[] DAMPINGS = {2 * Math.cos(Math.PI / 8), 2 * Math.cos(3 * Math.PI / 8)};

    private static final double SETTLING_CYCLES = 4;

    private final double cyclesPerSample;

    /**
     * @param cutoffHz the frequency whose amplitude is halved
     * @param step seconds between samples
     * @throws Refusal unless the cutoff is below half the sample rate
     */
    public LowPass(double cutoffHz, double step) {
        cyclesPerSample = cutoffHz * step;
        if (!(cyclesPerSample > 0 && cyclesPerSample < 0.5)) {
            throw Refusal.of(
                    "a low-pass filter at %s Hz does not suit samples at %.4g Hz. Choose a cutoff below half that rate.",
                    cutoffHz, 1 / step);
        }
    }

    /** Filters evenly spaced samples. Both ends are mirrored, so that the filter has settled when it meets them. */
    public double[] apply(double[] samples) {
        int count = samples.length;
        if (count == 0) {
            return samples;
        }
        int margin = (int) Math.min(count - 1, Math.ceil(SETTLING_CYCLES / cyclesPerSample));
        double[] padded = new double[count + 2 * margin];
        System.arraycopy(samples, 0, padded, margin, count);
        for (int i = 1; i <= margin; i++) {
            padded[margin - i] = samples[i];
            padded[margin + count - 1 + i] = samples[count - 1 - i];
        }
        for (double damping : DAMPINGS) {
            section(padded, damping, 0, 1);
            section(padded, damping, padded.length - 1, -1);
        }
        return Arrays.copyOfRange(padded, margin, margin + count);
    }

    /** One section by the bilinear transform, in place, starting as if the first value had always been there. */
    private void section(double[] values, double damping, int first, int direction) {
        double k = Math.tan(Math.PI * cyclesPerSample);
        double norm = 1 / (1 + damping * k + k * k);
        double b0 = k * k * norm;
        double a1 = 2 * (k * k - 1) * norm;
        double a2 = (1 - damping * k + k * k) * norm;
        double level = values[first];
        double state1 = 0;
        double state2 = 0;
        for (int i = first; i >= 0 && i < values.length; i += direction) {
            double in = values[i] - level;
            double out = b0 * in + state1;
            state1 = 2 * b0 * in - a1 * out + state2;
            state2 = b0 * in - a2 * out;
            values[i] = out + level;
        }
    }
}
