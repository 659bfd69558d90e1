package org.towtank.extrapolation;

/** One method, fitted to a model test. */
interface Extrapolation {

    Prediction predict(Ship ship);
}
