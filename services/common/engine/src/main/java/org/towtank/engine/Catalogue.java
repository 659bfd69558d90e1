package org.towtank.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Predicate;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Derivation;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.analysis.SharedCode;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Spelling;
import org.towtank.campaign.result.Algorithm;
import org.towtank.engine.journal.Campaign;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.CampaignId;

/**
 * The analyses that this program has.
 *
 * @param sharedVersion of the code that they all share
 */
public record Catalogue(List<Analysis<?>> analyses, List<Derivation> derivations, int sharedVersion) {
    public Catalogue(List<Analysis<?>> analyses, List<Derivation> derivations) {
        this(analyses, derivations, SharedCode.VERSION);
    }

    /** Those on the class path. */
    public static Catalogue installed() {
        ClassLoader loader = Catalogue.class.getClassLoader();
        return new Catalogue(
                ServiceLoader.load(Analysis.class, loader).stream()
                        .<Analysis<?>>map(ServiceLoader.Provider::get)
                        .sorted(Comparator.comparing(analysis -> analysis.kind().name()))
                        .toList(),
                ServiceLoader.load(Derivation.class, loader).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList());
    }

    public List<Kind> kinds() {
        return analyses.stream().map(Analysis::kind).toList();
    }

    public Optional<Analysis<?>> find(String kind) {
        return analyses.stream()
                .filter(analysis -> analysis.kind().name().equals(kind))
                .findFirst();
    }

    public Analysis<?> require(String kind) {
        return find(kind)
                .orElseThrow(() -> new KeyRefusal(
                        "kind",
                        "\"" + kind + "\" is not known. "
                                + Spelling.suggest(
                                        kind, kinds().stream().map(Kind::name).toList())));
    }

    /**
     * Whether older code made a result than would now.
     *
     * @param keys its settings, with its options among them
     */
    public boolean isOutdated(String kind, Algorithm algorithm, int resultsSharedVersion, JsonNode keys) {
        if (resultsSharedVersion < sharedVersion) {
            return true;
        }
        try {
            return algorithm.version() > 0
                    && find(kind)
                            .map(analysis ->
                                    analysis.algorithm(Settings.of(keysOf(kind).withDefaults(keys))))
                            .filter(present -> present.version() > algorithm.version())
                            .isPresent();
        } catch (Refusal keysOfAnotherVersion) {
            return true;
        }
    }

    /** All keys that a definition of this kind may have, those for derived campaigns included. */
    public GroupShape keysOf(String kind) {
        return CommonKeys.definition(
                require(kind).kind(),
                derivations.stream()
                        .filter(derivation -> derivation.sourceKind().equals(kind))
                        .flatMap(derivation -> derivation.extraKeys().stream())
                        .toList());
    }

    public List<Derivation> derivationsOf(Campaign source) {
        return derivations.stream()
                .filter(derivation -> derivation.sourceKind().equals(source.kind())
                        && derivation.appliesTo(Settings.of(source.settings())))
                .toList();
    }

    /** @param campaigns gives any campaign of the tank by its id, defined or not */
    public List<CampaignId> derivedIds(Campaign source, Function<CampaignId, Campaign> campaigns) {
        return derivationsOf(source).stream()
                .map(derivation -> derivedId(
                        derivation, source.id(), id -> campaigns.apply(id).isFreeFor(source.id())))
                .toList();
    }

    /** The derivation's own id for it, with a number added if another campaign has that. */
    public static CampaignId derivedId(Derivation derivation, CampaignId source, Predicate<CampaignId> isFree) {
        String wanted = derivation.idFor(source.value());
        CampaignId id = new CampaignId(wanted);
        for (int n = 2; !isFree.test(id); n++) {
            id = new CampaignId(wanted + "-" + n);
        }
        return id;
    }
}
