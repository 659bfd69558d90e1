package org.towtank.portal.view;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import org.towtank.campaign.result.Result;

/** Says that a result rests on another campaign's result. */
@Entity
@IdClass(Dependency.Key.class)
public class Dependency {
    public record Key(String tank, String result, int number) implements Serializable {}

    @Id
    String tank;

    @Id
    String result;

    @Id
    int number;

    String campaign;
    String type;
    String inputCampaign;
    String inputResult;

    Dependency() {}

    Dependency(ResultRow of, int number, Result.Input input) {
        tank = of.tank;
        result = of.id;
        this.number = number;
        campaign = of.campaign;
        type = input.type();
        inputCampaign = input.name();
        inputResult = input.checksum();
    }
}
