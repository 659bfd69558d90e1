package org.towtank.pmm.trial;

/** The captive tests, in the order in which the staged fit takes them. */
public enum Manoeuvre {
    STRAIGHT("straight", "a run at zero drift"),
    DRIFT("drift", "more drift angles, of different size"),
    SWAY("sway", "pure sway"),
    YAW("yaw", "pure yaw, or more yaw rates of different size"),
    YAW_WITH_DRIFT("yaw with drift", "pure yaw, and yaw at more drift angles and rates"),
    RUDDER("rudder", "more rudder angles, of different size");

    private final String label;
    private final String remedy;

    Manoeuvre(String label, String remedy) {
        this.label = label;
        this.remedy = remedy;
    }

    public String label() {
        return label;
    }

    /** What to measure when this test's terms can't be told from the others. */
    public String remedy() {
        return remedy;
    }
}
