-- The new columns are filled by reading the log again, which the portal does by itself before it is ready.
TRUNCATE progress, journal_entry, campaign, result;

ALTER TABLE campaign
    ADD chosen_since       bigint NOT NULL,
    ADD selected_at        bigint NOT NULL,
    ADD newest_offset      bigint NOT NULL,
    ADD approved_offset    bigint NOT NULL,
    ADD superseded_because text   NOT NULL,
    ADD redone_millis      bigint,
    ADD source             text;

ALTER TABLE result
    ALTER document DROP NOT NULL,
    ADD kind           text    NOT NULL,
    ADD shared_version integer NOT NULL,
    ADD settings       text    NOT NULL;

CREATE TABLE dependency (
    tank           text    NOT NULL,
    result         text    NOT NULL,
    number         integer NOT NULL,
    campaign       text    NOT NULL,
    type           text    NOT NULL,
    input_campaign text    NOT NULL,
    input_result   text    NOT NULL,
    PRIMARY KEY (tank, result, number)
);
CREATE INDEX ON dependency (tank, input_campaign);
