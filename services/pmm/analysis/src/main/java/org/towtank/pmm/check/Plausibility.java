package org.towtank.pmm.check;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Warning;
import org.towtank.pmm.fit.ForceFit;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.Hull;
import org.towtank.pmm.trial.Trial;

/**
 * Holds a campaign against what physics allows. One slip spoils all that is computed from it, so the checks go from the
 * inputs to the derivatives, and stop at the first step that finds anything.
 */
public final class Plausibility {
    private Plausibility() {}

    public static List<Warning> check(Settings campaign, List<Trial> trials, Map<Force, ForceFit> fits, Hull hull) {
        var loads = new TypicalLoads(trials, fits);
        return Stream.<Supplier<List<Warning>>>of(
                        () -> Particulars.check(campaign, hull),
                        () -> Motions.check(trials, hull),
                        () -> LoadSizes.check(loads, hull),
                        () -> Signs.check(loads, hull))
                .map(Supplier::get)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
