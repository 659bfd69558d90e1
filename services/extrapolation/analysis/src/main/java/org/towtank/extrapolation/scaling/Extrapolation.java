package org.towtank.extrapolation.scaling;

/** One method, fitted to a model test. */
public interface Extrapolation {

    Prediction predict(Ship ship);
}
