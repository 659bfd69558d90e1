package org.towtank.portal.access;

import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.portal.actions.Tanks;

/** Who is making this request. */
@RequestScoped
public class Caller {
    private static final int LONGEST_NAME = 200;

    private final Tanks tanks;

    Caller(Tanks tanks) {
        this.tanks = tanks;
    }

    /** The name to record with a change: the login or, where there is none, the name that was typed. May be empty. */
    public String author(@Nullable String typed) {
        String name = typed == null ? "" : typed.strip();
        if (name.length() > LONGEST_NAME) {
            throw new KeyRefusal(
                    "author", "the name has " + name.length() + " characters. Keep it to " + LONGEST_NAME + ".");
        }
        return name;
    }

    /** Whatever spans tanks must keep to these. */
    public List<String> visibleTanks() {
        return tanks.all();
    }
}
