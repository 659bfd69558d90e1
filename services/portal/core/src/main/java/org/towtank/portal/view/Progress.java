package org.towtank.portal.view;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** How far the view has read a topic. It is written in the same transaction as the rows, so none is applied twice. */
@Entity
public class Progress {
    @Id
    String topic;

    long nextOffset;

    Progress() {}

    Progress(String topic, long nextOffset) {
        this.topic = topic;
        this.nextOffset = nextOffset;
    }
}
