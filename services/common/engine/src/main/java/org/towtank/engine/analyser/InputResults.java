package org.towtank.engine.analyser;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.keys.InputReference;
import org.towtank.campaign.result.Result;
import org.towtank.engine.jobs.InputLink;
import org.towtank.engine.jobs.Job;
import org.towtank.engine.journal.NamedInput;
import org.towtank.numerics.Refusal;

/** The results that a job's named inputs stand for, read from the archive. */
record InputResults(Map<NamedInput, Result> byInput) {
    /** @throws Refusal if one has no result, or is of a kind that its slot does not take */
    static InputResults read(Job.Analyse job, Kind kind, Archive archive) {
        Map<NamedInput, Result> results = new LinkedHashMap<>();
        for (InputLink link : job.inputs()) {
            NamedInput input = link.input();
            if (link.result() == null) {
                String what =
                        input.role() == NamedInput.Role.INPUT ? input.path() + ": the campaign" : "The calibration";
                throw Refusal.of("%s \"%s\" %s", what, input.campaign(), link.problem());
            }
            Result result = archive.result(link.result());
            InputCheck.requireKind(kind, input, result.kind());
            results.put(input, result);
        }
        return new InputResults(results);
    }

    Map<InputReference, Result> ofSensors() {
        return keyed(NamedInput.Role.SENSOR, NamedInput::reference);
    }

    @Nullable
    Result calibration() {
        return keyed(NamedInput.Role.CALIBRATION, NamedInput::name).get("");
    }

    Map<String, Result> bySlot() {
        return keyed(NamedInput.Role.INPUT, NamedInput::name);
    }

    private <K> Map<K, Result> keyed(NamedInput.Role role, Function<NamedInput, K> key) {
        Map<K, Result> results = new LinkedHashMap<>();
        byInput.forEach((input, result) -> {
            if (input.role() == role) {
                results.put(key.apply(input), result);
            }
        });
        return results;
    }
}
