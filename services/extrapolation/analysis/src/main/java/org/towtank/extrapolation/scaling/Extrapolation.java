package org.towtank.extrapolation.scaling;

import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.setup.Ship;

/** One method, fitted to a model test. */
public interface Extrapolation {

    /** Analyses the test at the model's scale, and reports that. */
    static Extrapolation of(Method method, ModelTest test) {
        return switch (method) {
            case KRYLOV -> new Krylov(test);
            case ENSTA -> new Ensta(test);
            case ITTC57 -> new Ittc57(test);
            case ITTC78 -> new Ittc78(test);
        };
    }

    Prediction predict(Ship ship);
}
