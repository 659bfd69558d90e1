package org.towtank.campaign.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.PointTables;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.EditMade;

/** Lays edits over single points. Of several edits of one key, the last holds. */
final class PointEdits {
    private PointEdits() {}

    static List<Point> apply(List<Point> points, List<EditMade> edits, List<Quantity> quantities) {
        Map<String, ObjectNode> byPoint = new HashMap<>();
        edits.forEach(edit -> byPoint.computeIfAbsent(edit.getTarget(), id -> Json.object())
                .set(edit.getKey(), Json.parse(edit.getValue())));
        List<Point> edited = new ArrayList<>();
        for (Point point : points) {
            ObjectNode changes = byPoint.get(point.id());
            if (changes == null) {
                edited.add(point);
            } else if (!changes.path(Entry.LEFT_OUT).asBoolean(false)) {
                edited.add(point.overlaid(PointTables.constants(point.id(), Settings.of(changes), quantities)));
            }
        }
        return edited;
    }
}
