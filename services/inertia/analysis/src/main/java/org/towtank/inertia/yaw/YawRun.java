package org.towtank.inertia.yaw;

import java.util.List;

/** All that is kept of one record. */
record YawRun(String name, List<MeasuredSwing> swings) {}
