package org.towtank.gateway.acquisition;

/** A run of so many seconds, which may be infinite. */
public final class FixedLength implements RunPlan {
    private long rowsLeft;

    public FixedLength(double seconds, double rateHz) {
        rowsLeft = Math.max(1, Math.round(seconds * rateHz));
    }

    @Override
    public int accept(double[][] columns, int rows) {
        int taken = (int) Math.min(rows, rowsLeft);
        rowsLeft -= taken;
        return taken;
    }

    @Override
    public boolean isOver() {
        return rowsLeft == 0;
    }
}
