package org.towtank.gateway.programme;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.towtank.engine.Catalogue;
import org.towtank.events.CampaignDefined;
import org.towtank.files.YamlFile;

/** A campaign that is yet to be measured: its definition, and its conditions in order. */
public record Programme(CampaignDefined definition, List<Condition> conditions) {

    /** Refuses now whatever would make a run unusable later, as far as this gateway can know. */
    public static Programme read(Path file, Equipment equipment, Catalogue catalogue, Consumer<String> notes) {
        return new YamlFile(file).check(new ProgrammeReader(equipment, catalogue, notes)::read);
    }

    public String campaign() {
        return definition.getCampaign();
    }
}
