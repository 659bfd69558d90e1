-- The new columns are filled by reading the log again, which the portal does by itself before it is ready.
TRUNCATE progress, journal_entry, campaign, result;

ALTER TABLE campaign
    ADD chosen_since bigint NOT NULL;
