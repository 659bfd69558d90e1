package org.towtank.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.KeyRefusal;

/** Campaigns' ids, which stand in addresses and in file names. */
public final class CampaignIds {
    private static final int LONGEST_STEM = 40;

    private CampaignIds() {}

    public static String checked(String id) {
        if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,119}")) {
            throw new KeyRefusal(
                    "id",
                    "\"" + id
                            + "\" cannot be an id. Use up to 120 letters, digits, '.', '-' and '_', beginning with a letter or digit.");
        }
        return id;
    }

    /** Equal content gives an equal id; the name's Latin words in front make it recognisable. */
    static String ofContent(String kind, String name, ObjectNode definition) {
        String words = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(words.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        String digest =
                Json.digest(Json.object().put("kind", kind).put("name", name).set("definition", definition));
        return (stem.matches(".*[a-z].*") ? stem : kind) + "-" + digest.substring(0, 12);
    }
}
