package org.towtank.cli.client;

import java.io.IOException;
import java.net.http.HttpRequest;
import org.towtank.backup.Cut;
import org.towtank.backup.EventLog;
import org.towtank.campaign.keys.Json;

/** The event log through the portal's backup routes. */
public record RemoteLog(Http http) implements EventLog {
    @Override
    public Cut cut() throws IOException, InterruptedException {
        return Json.MAPPER.readValue(http.bytes(http.request("/backup")), Cut.class);
    }

    @Override
    public byte[] read(String topic, long from, long to) throws IOException, InterruptedException {
        return http.bytes(http.request("/backup/topics/%s?from=%s&to=%s", topic, from, to));
    }

    @Override
    public Cut beginRestore(String backup, Cut wanted) throws IOException, InterruptedException {
        var request = Http.post(http.request("/backup/restores/%s", backup), Json.MAPPER.valueToTree(wanted));
        return Json.MAPPER.readValue(http.bytes(request), Cut.class);
    }

    @Override
    public void restore(String backup, byte[] file) throws IOException, InterruptedException {
        send(http.request("/backup/restores/%s/records", backup), file);
    }

    @Override
    public void finishRestore(String backup, byte[] tokens) throws IOException, InterruptedException {
        send(http.request("/backup/restores/%s/finish", backup), tokens);
    }

    private void send(HttpRequest.Builder request, byte[] file) throws IOException, InterruptedException {
        try {
            http.bytes(request.header("Content-Type", "application/avro")
                    .POST(HttpRequest.BodyPublishers.ofByteArray(file)));
        } catch (IOException interrupted) {
            throw new IOException(
                    interrupted.getMessage() + " The restore is unfinished; the same command goes on with it.",
                    interrupted);
        }
    }
}
