package org.towtank.portal.view;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/** Reads from the view what a result rests on, and what rests on it. */
@Singleton
public class Lineage {
    private final Database database;

    /**
     * The other end of one dependency.
     *
     * @param type calibration or result, as in a result's inputs
     * @param result that campaign's result
     * @param derived whether that campaign is derived from the one that was asked about
     * @param linkedTo the result of the campaign that was asked about
     */
    public record Link(
            CampaignId campaign,
            String name,
            String kind,
            String type,
            String result,
            boolean newest,
            boolean approved,
            boolean derived,
            String linkedTo) {}

    /** Some result of the dependant has rested on some result of the input. */
    public record Edge(CampaignId input, CampaignId dependant) {}

    Lineage(Database database) {
        this.database = database;
    }

    public List<Link> inputs(CampaignRow row, String result) {
        return links(
                "c.id = d.inputCampaign where d.tank = ?1 and d.campaign = ?2 and d.result = ?3 order by d.number",
                row,
                result,
                (dependency, other) -> link(other, dependency, dependency.inputResult, dependency.result));
    }

    /**
     * Other campaigns' newest and approved results that rest on this campaign.
     *
     * @param result only those that rest on this one of its results; empty for any
     */
    public List<Link> dependants(CampaignRow row, String result) {
        return links(
                """
                c.id = d.campaign where d.tank = ?1 and d.inputCampaign = ?2 and (d.inputResult = ?3 or ?3 = '')
                and (d.result = c.newestResult or d.result = c.approvedResult) order by c.id, d.result""",
                row,
                result,
                (dependency, other) -> link(other, dependency, dependency.result, dependency.inputResult));
    }

    public List<Edge> edges(TankId tank) {
        return database
                .read(session -> session.createSelectionQuery(
                                "select distinct inputCampaign, campaign from Dependency where tank = ?1",
                                Object[].class)
                        .setParameter(1, tank.value())
                        .getResultList())
                .stream()
                .map(pair -> new Edge(new CampaignId((String) pair[0]), new CampaignId((String) pair[1])))
                .toList();
    }

    private List<Link> links(
            String rest, CampaignRow row, String result, BiFunction<Dependency, CampaignRow, Link> link) {
        return database
                .read(session -> session.createSelectionQuery(
                                "select d, c from Dependency d join CampaignRow c on c.tank = d.tank and " + rest,
                                Object[].class)
                        .setParameter(1, row.tank)
                        .setParameter(2, row.id)
                        .setParameter(3, Projection.storable(result))
                        .getResultList())
                .stream()
                .map(pair -> link.apply((Dependency) pair[0], (CampaignRow) pair[1]))
                .toList();
    }

    private static Link link(CampaignRow other, Dependency dependency, String result, String linkedTo) {
        return new Link(
                new CampaignId(other.id),
                other.name,
                other.kind,
                dependency.type,
                result,
                result.equals(other.newestResult),
                result.equals(other.approvedResult),
                dependency.inputCampaign.equals(other.source),
                linkedTo);
    }
}
