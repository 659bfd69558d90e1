package org.towtank.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A column's numbers as they arrive. It grows by chunks, so that it never needs twice its size. */
public final class Values {
    private static final int CHUNK = 2048;

    private final List<double[]> full = new ArrayList<>();
    private double[] chunk = new double[8];
    private int used;

    public void add(double value) {
        if (used == chunk.length) {
            grow();
        }
        chunk[used++] = value;
    }

    public int size() {
        return full.size() * CHUNK + used;
    }

    /** Empties it. */
    public double[] drain() {
        double[] all = new double[size()];
        for (int i = 0; i < full.size(); i++) {
            System.arraycopy(full.get(i), 0, all, i * CHUNK, CHUNK);
        }
        System.arraycopy(chunk, 0, all, all.length - used, used);
        full.clear();
        used = 0;
        return all;
    }

    private void grow() {
        if (used < CHUNK) {
            chunk = Arrays.copyOf(chunk, 2 * used);
        } else {
            full.add(chunk);
            chunk = new double[CHUNK];
            used = 0;
        }
    }
}
