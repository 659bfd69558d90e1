package org.towtank.system;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Uploads files as a browser does. */
public final class Multipart {
    private static final String BOUNDARY = "towtank-test-boundary";

    private Multipart() {}

    /** @param files by the name that each is sent under */
    public static HttpResponse<String> upload(Api api, String tank, Map<String, Path> files) {
        var body = new ByteArrayOutputStream();
        try {
            for (var file : files.entrySet()) {
                body.writeBytes(bytes("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
                        + file.getKey() + "\"\r\n\r\n"));
                body.writeBytes(Files.readAllBytes(file.getValue()));
                body.writeBytes(bytes("\r\n"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        body.writeBytes(bytes("--" + BOUNDARY + "--\r\n"));
        return api.send(api.request("/tanks/" + tank + "/uploads")
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
