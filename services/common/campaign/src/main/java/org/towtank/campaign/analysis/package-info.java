/**
 * What a kind of campaign implements. An {@code Analysis} declares its {@code Kind}, reduces each run, and concludes
 * from the {@code Evidence}.
 */
package org.towtank.campaign.analysis;
