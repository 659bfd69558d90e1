package org.towtank.portal.view;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import java.time.Instant;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.towtank.events.ResultSelected;
import org.towtank.schemas.EventCodec;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.TankId;
import org.towtank.schemas.UnreadableEventException;

/** One readable record of a tank's journal. */
@Entity
@IdClass(JournalEntry.Key.class)
public class JournalEntry {
    public record Key(String tank, long position) implements Serializable {}

    @Id
    String tank;

    @Id
    long position;

    String campaign;
    String type;
    long atMillis;

    /** For a ResultSelected, the position that it answers. */
    @Nullable
    Long answers;

    byte[] event;

    JournalEntry() {}

    JournalEntry(TankId tank, long position, long atMillis, SpecificRecord event) {
        this.tank = tank.value();
        this.position = position;
        this.atMillis = atMillis;
        this.event = EventCodec.encode(event);
        campaign = EventCodec.campaignOf(event);
        type = event.getSchema().getName();
        answers = event instanceof ResultSelected selected ? selected.getPosition() : null;
    }

    public JournalPosition position() {
        return new JournalPosition(position);
    }

    public Instant at() {
        return Instant.ofEpochMilli(atMillis);
    }

    public SpecificRecord event() {
        try {
            return EventCodec.decode(event);
        } catch (UnreadableEventException e) {
            throw new IllegalStateException("A newer Towtank wrote this view. Delete the database to rebuild it.", e);
        }
    }
}
