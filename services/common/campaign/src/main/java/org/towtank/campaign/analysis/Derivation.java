package org.towtank.campaign.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Result;

/**
 * Makes a campaign of one kind out of another kind's result. It lives with the analysis of the derived kind, and knows
 * the source only by its published result. Name the class in {@code META-INF/services}.
 */
public interface Derivation {

    String sourceKind();

    String derivedKind();

    /** Keys that a source campaign may add for the derived one. */
    List<Key> extraKeys();

    boolean appliesTo(Settings source);

    /** The derived campaign's keys, with its data as {@code points} entries. The result may be a failure. */
    ObjectNode define(Settings source, Result result);

    default String idFor(String sourceCampaign) {
        return sourceCampaign + "-" + derivedKind();
    }
}
