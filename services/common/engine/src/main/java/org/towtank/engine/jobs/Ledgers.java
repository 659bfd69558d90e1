package org.towtank.engine.jobs;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.towtank.campaign.analysis.Derivation;
import org.towtank.engine.Catalogue;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.NamedInput;
import org.towtank.schemas.CampaignId;

/** Every campaign's ledger, and how the campaigns rest on one another. Not thread-safe. */
final class Ledgers {
    private final Catalogue catalogue;
    private final Map<CampaignId, Ledger> byId = new LinkedHashMap<>();

    /** A derived campaign that has yet to be made from its source's newest result. */
    record Stale(Derivation derivation, CampaignId id) {}

    Ledgers(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    Ledger of(CampaignId id) {
        return byId.computeIfAbsent(id, Ledger::new);
    }

    Collection<CampaignId> ids() {
        return List.copyOf(byId.keySet());
    }

    /** Notes what the campaign's keys now say. */
    void revise(Campaign campaign) {
        Ledger ledger = of(campaign.id());
        ledger.inputs = campaign.inputs();
        ledger.derivations = catalogue.derivationsOf(campaign);
        ledger.kind = campaign.kind();
        ledger.source = campaign.source().orElse(null);
        restingOn(ledger).forEach(id -> of(id).dependants.add(ledger.id));
    }

    List<InputLink> links(Ledger ledger) {
        return ledger.inputs.stream().map(input -> link(input, ledger)).toList();
    }

    /**
     * A campaign waits while a result that it follows is about to change, rather than use the old one. Live work never
     * waits for a replay: it is done at once, and again if the replay changes its input.
     */
    boolean waits(Ledger ledger) {
        Predicate<Ledger> goesFirst =
                other -> other.isBusy() && (other.isLive() || !ledger.isLive()) && !restsOn(other, ledger);
        if (ledger.source != null) {
            Ledger source = of(ledger.source);
            if (goesFirst.test(source)
                    || (!source.isBusy() && staleOf(source).anyMatch(stale -> stale.id.equals(ledger.id)))) {
                return true;
            }
        }
        return ledger.inputs.stream().anyMatch(input -> {
            Ledger other = of(input.campaign());
            return other.results.follows(input.reference()) && goesFirst.test(other);
        });
    }

    /** Those that no longer apply count too if their campaign exists, so that it keeps no numbers of an earlier source. */
    Stream<Stale> staleOf(Ledger source) {
        return catalogue.derivations().stream()
                .filter(derivation -> derivation.sourceKind().equals(source.kind))
                .map(derivation -> new Stale(
                        derivation, Catalogue.derivedId(derivation, source.id, id -> peek(id).isFreeFor(source.id))))
                .filter(stale -> peek(stale.id).sourcePosition.isBefore(source.selectedAt)
                        && (source.derivations.contains(stale.derivation) || peek(stale.id).source != null));
    }

    private InputLink link(NamedInput input, Ledger naming) {
        Ledger named = of(input.campaign());
        if (named.kind.isEmpty()) {
            return InputLink.broken(
                    input, "is neither a file nor a campaign of this tank. Correct the name, or submit that campaign.");
        }
        return restsOn(named, naming)
                ? InputLink.broken(input, "itself rests on this campaign. Name another.")
                : named.results.link(input);
    }

    private boolean restsOn(Ledger from, Ledger target) {
        Set<CampaignId> seen = new HashSet<>();
        Deque<CampaignId> ahead = new ArrayDeque<>(List.of(from.id));
        while (!ahead.isEmpty()) {
            CampaignId id = ahead.pop();
            if (seen.add(id)) {
                restingOn(of(id)).forEach(ahead::add);
            }
        }
        return seen.contains(target.id);
    }

    private static Stream<CampaignId> restingOn(Ledger ledger) {
        return Stream.concat(ledger.inputs.stream().map(NamedInput::campaign), Stream.ofNullable(ledger.source));
    }

    private Ledger peek(CampaignId id) {
        Ledger known = byId.get(id);
        return known == null ? new Ledger(id) : known;
    }
}
