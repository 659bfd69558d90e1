package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.towtank.campaign.analysis.InputSlot;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.SensorCalibration;
import org.towtank.campaign.keys.InputReference;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.engine.Catalogue;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.NamedInput;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/**
 * Refuses a change whose inputs can't be, before it is stored.
 *
 * @param campaigns gives any campaign of the tank by its id, defined or not
 * @param hasResult whether the campaign has a successful result that a pinned reference stands for
 */
public record InputCheck(
        Catalogue catalogue,
        TankId tank,
        Function<CampaignId, Campaign> campaigns,
        Predicate<InputReference> hasResult) {
    /** Only what is newly named is checked, so that a broken input never blocks another correction. */
    public void check(Campaign before, Campaign after) {
        Kind kind = catalogue.require(after.kind()).kind();
        List<NamedInput> earlier = before.inputs();
        ObjectNode keys = after.settings();
        for (NamedInput input : after.inputs()) {
            // A calibration's short form may name a campaign that is submitted later.
            boolean mayComeLater = input.role() != NamedInput.Role.INPUT
                    && input.valueIn(keys).node().isValueNode();
            if (!earlier.contains(input) && !mayComeLater) {
                check(after, kind, input);
            }
        }
    }

    static void requireKind(Kind naming, NamedInput input, String kind) {
        for (InputSlot slot : naming.inputs()) {
            if (input.role() == NamedInput.Role.INPUT
                    && slot.name().equals(input.name())
                    && !slot.kinds().contains(kind)) {
                throw wrongKind(input, kind, String.join(" or ", slot.kinds()));
            }
        }
    }

    private void check(Campaign naming, Kind kind, NamedInput input) {
        List<String> cycle = pathTo(naming.id(), input.campaign(), new HashSet<>());
        if (!cycle.isEmpty()) {
            throw new KeyRefusal(
                    input.path(),
                    "\"" + input.campaign() + "\" itself rests on this campaign (" + naming.id() + " → "
                            + String.join(" → ", cycle) + "), which is a cycle. Name another.");
        }
        Campaign named = campaigns.apply(input.campaign());
        if (!named.isDefined()) {
            throw new KeyRefusal(
                    input.path(),
                    "\"" + input.campaign() + "\" is neither a file nor a campaign of tank " + tank
                            + ". Correct the name, or submit that campaign to this tank; another tank's cannot be named.");
        }
        requireKind(kind, input, named.kind());
        if (input.role() == NamedInput.Role.SENSOR && !named.kind().equals(SensorCalibration.KIND)) {
            throw wrongKind(input, named.kind(), SensorCalibration.KIND);
        }
        if (input.reference().use() == InputReference.Use.PINNED && !hasResult.test(input.reference())) {
            throw new KeyRefusal(
                    input.path(),
                    "\"" + input.campaign() + "\" has no successful result "
                            + input.reference().result() + ". Give an id from its history.");
        }
    }

    /** The ids along the way; empty if there is none. */
    private List<String> pathTo(CampaignId target, CampaignId from, Set<CampaignId> seen) {
        if (from.equals(target)) {
            return List.of(target.value());
        }
        if (!seen.add(from)) {
            return List.of();
        }
        Campaign campaign = campaigns.apply(from);
        return Stream.concat(campaign.inputs().stream().map(NamedInput::campaign), campaign.source().stream())
                .map(next -> pathTo(target, next, seen))
                .filter(rest -> !rest.isEmpty())
                .findFirst()
                .map(rest ->
                        Stream.concat(Stream.of(from.value()), rest.stream()).toList())
                .orElse(List.of());
    }

    private static KeyRefusal wrongKind(NamedInput input, String found, String wanted) {
        return new KeyRefusal(
                input.path(),
                "\"" + input.campaign() + "\" is a " + found + " campaign. Name one of the kind " + wanted + ".");
    }
}
