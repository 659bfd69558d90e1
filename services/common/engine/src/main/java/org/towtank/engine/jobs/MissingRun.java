package org.towtank.engine.jobs;

import org.towtank.schemas.CampaignId;

/** A closed run whose blocks are not all there, and how far the samples topic has been searched for them. */
public record MissingRun(CampaignId campaign, String run, long searchedToOffset) {}
