package org.towtank.calibration.head;

/**
 * One probe's pressures over the undisturbed static pressure, and the undisturbed stream's dynamic pressure q, in Pa.
 * Port 2 is the centre, 4 and 5 are the pair for α, 1 and 3 the pair for δ. For five holes, p6 is the mean of the four.
 *
 * <p>The coefficients stand for formulas (3)–(6) of "Test automation and numerical calculation of calibration
 * parameters for wake probes" (Krylov State Research Centre), rebuilt from its text and from common practice.
 */
public record Ports(double p1, double p2, double p3, double p4, double p5, double p6, double q) {

    /** Whether the centre port faces the flow closely enough for the coefficients to exist. */
    public boolean facesFlow() {
        return p2 - p6 > 0;
    }

    public double kAlpha() {
        return (p4 - p5) / (p2 - p6);
    }

    public double kDelta() {
        return (p1 - p3) / (p2 - p6);
    }

    public double kV() {
        return (p2 - p6) / q;
    }

    public double kP() {
        return p6 / q;
    }

    public double port(int number) {
        return switch (number) {
            case 1 -> p1;
            case 2 -> p2;
            case 3 -> p3;
            case 4 -> p4;
            case 5 -> p5;
            default -> p6;
        };
    }
}
