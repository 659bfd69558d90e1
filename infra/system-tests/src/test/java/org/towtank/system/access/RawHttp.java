package org.towtank.system.access;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** Requests that Java's client would not send: another Host, or the head without the body that it announces. */
final class RawHttp {
    private RawHttp() {}

    static String ask(String address, String request, String... headers) {
        return askFrom("127.0.0.1", address, request, headers);
    }

    /** The answer's head and, if it states a length, its body. */
    static String askFrom(String loopback, String address, String request, String... headers) {
        URI portal = URI.create(address);
        try (var socket = new Socket(portal.getHost(), portal.getPort(), InetAddress.getByName(loopback), 0)) {
            socket.setSoTimeout(60_000);
            String head = request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
            var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
            var answer = new StringBuilder();
            int length = 0;
            for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
                answer.append(line).append('\n');
                length = line.matches("(?i)content-length: \\d+") ? Integer.parseInt(line.substring(16)) : length;
            }
            for (int i = 0; i < length; i++) {
                answer.append((char) in.read());
            }
            return answer.substring("HTTP/1.1 ".length());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
