package org.towtank.campaign.result;

/** Something the user should know about a result. Programs may rely on the code, not on the message. */
public record Warning(String code, String message) {}
