-- Everything here is a view of Kafka. Drop the database, and the portal fills it again.

CREATE TABLE progress (
    topic       text   PRIMARY KEY,
    next_offset bigint NOT NULL
);

CREATE TABLE journal_entry (
    tank      text   NOT NULL,
    position  bigint NOT NULL,
    campaign  text   NOT NULL,
    type      text   NOT NULL,
    at_millis bigint NOT NULL,
    answers   bigint,
    event     bytea  NOT NULL,
    PRIMARY KEY (tank, position)
);
CREATE INDEX ON journal_entry (tank, campaign, position);

CREATE TABLE campaign (
    tank              text    NOT NULL,
    id                text    NOT NULL,
    name              text    NOT NULL,
    search_text       text    NOT NULL,
    kind              text    NOT NULL,
    status            text    NOT NULL,
    runs              integer NOT NULL,
    created_millis    bigint  NOT NULL,
    changed_millis    bigint  NOT NULL,
    last_position     bigint  NOT NULL,
    changed_position  bigint  NOT NULL,
    answered_position bigint  NOT NULL,
    newest_result     text,
    failed            boolean NOT NULL,
    sound_result      text,
    sound_since       bigint  NOT NULL,
    approved_result   text,
    PRIMARY KEY (tank, id)
);
CREATE INDEX ON campaign (changed_millis DESC);

CREATE TABLE result (
    tank              text    NOT NULL,
    id                text    NOT NULL,
    campaign          text    NOT NULL,
    log_offset        bigint  NOT NULL,
    at_millis         bigint  NOT NULL,
    algorithm         text    NOT NULL,
    algorithm_version integer NOT NULL,
    options           text    NOT NULL,
    failure           text,
    document          text    NOT NULL,
    PRIMARY KEY (tank, id)
);
CREATE INDEX ON result (tank, campaign, log_offset);
CREATE INDEX ON result (tank, log_offset);
