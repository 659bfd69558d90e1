package org.towtank.portal.actions;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.towtank.eventlog.TankTopics;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.TankId;

/** The cluster's tanks. A tank exists when its topics do. */
@Singleton
public class Tanks {
    private final TankTopics topics;
    private final Set<TankId> complete = ConcurrentHashMap.newKeySet();

    Tanks(TankTopics topics) {
        this.topics = topics;
    }

    public List<TankId> all() {
        return topics.tanks();
    }

    /** Makes the tank if it is new. */
    public void ensure(TankId tank) {
        if (!complete.contains(tank)) {
            try {
                topics.create(tank.checked());
            } catch (IllegalArgumentException badName) {
                throw new Refusal(String.valueOf(badName.getMessage()));
            }
            complete.add(tank);
        }
    }
}
