package org.towtank.gateway.programme;

import java.util.List;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.MapShape;
import org.towtank.campaign.keys.NumberShape;

/** A condition's keys that are for the gateway. All its others are for the analysis. */
final class StepKeys {
    private static final NumberShape DURATION = new NumberShape(0, false, 86_400, false);
    private static final NumberShape PAUSE = NumberShape.between(0, 3600);

    static final GroupShape SHAPE = new GroupShape(List.of(
            Key.choice("advance", "whether it waits for arm, or follows the one before", "operator", "auto")
                    .orElse("operator"),
            Key.choice(
                            "zeros",
                            "before each run, both before and after it, once per start of the gateway, or never",
                            "each",
                            "both",
                            "once",
                            "never")
                    .orElse("each"),
            Key.of("zeroSeconds", "the length of a zero", DURATION).orElse("5"),
            Key.of(
                            "calmSeconds",
                            "the wait before a closing zero, for the carriage to stop and the water to calm",
                            PAUSE)
                    .orElse("30"),
            Key.of("axes", "a position or a speed by axis", new MapShape(List.of(), name -> true, NumberShape.ANY)),
            Key.of("settleSeconds", "the wait after the axes are set", PAUSE).orElse("0"),
            Key.choice("start", "what starts the recording", "operator", "trigger", "auto")
                    .orElse("operator"),
            Key.of("triggerTimeout", "how long to wait for the trigger, s", DURATION)
                    .orElse("120"),
            Key.of("seconds", "how long to record", DURATION),
            Key.of("periods", "how many whole periods to record", NumberShape.whole(1, 10_000)),
            Key.number("triggerLevel", "what the trigger channel rises through at a pulse")
                    .orElse("1.5"),
            Key.group(
                    "mirror",
                    "the yaw-inertia stand's sequence",
                    Key.positive("inertiaRatio", "roughly, all that turns over the flywheel's inertia")
                            .required(),
                    Key.text("angle", "the channel of the hull's angle").orElse("angle"),
                    Key.text("flywheel", "the flywheel's speed axis").orElse("flywheel"),
                    Key.text("clamp", "a position axis that holds the hull at its highest, and is open at its lowest"),
                    Key.of("holdSeconds", "how long the clamp holds", PAUSE).orElse("5"),
                    Key.of("bandwidth", "of the tracking loop, rad/s", NumberShape.between(1, 30))
                            .orElse("12"))));

    private StepKeys() {}

    static List<String> names() {
        return SHAPE.keys().stream().map(Key::name).toList();
    }
}
