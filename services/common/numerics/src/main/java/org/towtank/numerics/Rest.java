package org.towtank.numerics;

/** Finds how long a record stays at rest from its beginning. For the rest at its end, give it backwards. */
public final class Rest {
    /** A shorter record is a table of separate readings. */
    private static final int FEWEST_IN_A_SERIES = 64;

    private static final int MOST_BLOCKS = 256;
    private static final int COARSE_BLOCKS = 16;
    /** m/s. A tachometer's offset is less. */
    private static final double SLOWEST_MOTION = 0.05;

    private static final double SPEED_TOLERANCE = 0.005;
    private static final double LOAD_TOLERANCE = 0.03;
    /** Of the load that is measured. Waves and drift in a record at rest are less. */
    private static final double LEAST_LOAD_OF_MOTION = 0.1;
    /** A gentle start loads the model before it shows. */
    private static final double CUT_FROM_END = 0.15;

    private Rest() {}

    /**
     * @param speed m/s
     * @return the number of samples at rest: all if the carriage never moves, 0 if it moves from the beginning
     */
    public static int bySpeed(double[] speed) {
        boolean isSeries = speed.length >= FEWEST_IN_A_SERIES;
        BlockMeans blocks = isSeries ? outline(speed) : BlockMeans.of(speed, speed.length);
        double noise = isSeries ? blocks.noise() : 0;
        if (blocks.size() <= Math.max(SLOWEST_MOTION, 6 * noise)) {
            return speed.length;
        }
        if (Math.abs(blocks.at(0)) > Math.max(SLOWEST_MOTION, 4 * noise)) {
            return 0;
        }
        int still = stillBlocks(blocks, Math.max(SPEED_TOLERANCE * blocks.size(), 6 * noise));
        return isSeries ? trimmed(blocks, still) : still;
    }

    /**
     * The same from a load, for want of a speed.
     *
     * @param measured the size of the load that this record is to be the zero of
     */
    public static int byLoad(double[] load, double measured) {
        if (load.length < FEWEST_IN_A_SERIES) {
            return load.length;
        }
        BlockMeans fine = outline(load);
        if (fine.coarser(COARSE_BLOCKS).range() <= LEAST_LOAD_OF_MOTION * measured) {
            return load.length;
        }
        int still = stillRows(fine, measured);
        // Slow vibration can hide a start from short blocks.
        return still < load.length ? still : stillRows(BlockMeans.of(load, 2 * COARSE_BLOCKS), 2 * measured);
    }

    private static int stillRows(BlockMeans blocks, double measured) {
        int count = blocks.count();
        // The first block may hold an amplifier's settling.
        double range = blocks.range(1, count);
        if (range <= Math.max(LEAST_LOAD_OF_MOTION * measured, 10 * noiseAtEnds(blocks))) {
            return blocks.firstRow(count);
        }
        int still = stillBlocks(blocks, Math.max(LOAD_TOLERANCE * range, 7 * blocks.noise(0, count / 8)));
        int last = count - count / 8;
        boolean stopsInstead = still > 2
                && blocks.noise(0, still) > 3 * blocks.noise(last, count)
                && Math.abs(blocks.mean(0, still)) > 3 * Math.abs(blocks.mean(last, count))
                && Math.abs(blocks.mean(0, still) - blocks.mean(last, count)) > 6 * blocks.noise(0, still);
        if (still == count) {
            return blocks.firstRow(count);
        }
        return stopsInstead || blocks.range(0, still) > 0.5 * range ? 0 : trimmed(blocks, still);
    }

    /** A model under way shakes, so the quieter end tells the noise at rest. */
    private static double noiseAtEnds(BlockMeans blocks) {
        int count = blocks.count();
        int end = Math.max(8, count / 4);
        return Math.min(blocks.noise(), Math.max(blocks.noise(0, end), blocks.noise(count - end, count)));
    }

    private static BlockMeans outline(double[] values) {
        return BlockMeans.of(values, Math.min(MOST_BLOCKS, values.length / 4));
    }

    private static int stillBlocks(BlockMeans blocks, double tolerance) {
        int still = 1;
        while (still < blocks.count() && Math.abs(blocks.at(still) - blocks.at(0)) <= tolerance) {
            still++;
        }
        return still;
    }

    /** Too short a stillness is only the foot of a ramp. */
    private static int trimmed(BlockMeans blocks, int still) {
        int kept = (int) ((1 - CUT_FROM_END) * still) - 1;
        return kept < Math.max(2, blocks.count() / 50) ? 0 : blocks.firstRow(kept);
    }
}
