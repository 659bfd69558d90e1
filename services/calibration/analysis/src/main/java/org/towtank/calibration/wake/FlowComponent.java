package org.towtank.calibration.wake;

/** What is analysed round each circle. */
enum FlowComponent {
    VX("vx"),
    VT("vt"),
    VR("vr"),
    CP("cp");

    private final String key;

    FlowComponent(String key) {
        this.key = key;
    }

    String key() {
        return key;
    }

    /** Whether it changes sign in a mirror at the centre plane. */
    boolean isOdd() {
        return this == VT;
    }

    double of(Flow flow) {
        return switch (this) {
            case VX -> flow.vx();
            case VT -> flow.vt();
            case VR -> flow.vr();
            case CP -> flow.cp();
        };
    }
}
