package org.towtank.cli.installation;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towtank.embedded.BrokerSecurity;
import org.towtank.embedded.Loopback;
import org.towtank.numerics.Refusal;

/**
 * Where an installation listens, and whether it demands credentials.
 *
 * @param names by which other machines know this one; gateways are given the first
 */
public record Exposure(boolean secure, InetAddress host, int port, List<String> names, Optional<Tls> tls) {
    public Exposure {
        if (!secure && !host.isLoopbackAddress()) {
            throw Refusal.of(
                    "--host %s would let anyone on the network read the data and move the motors. Add --secure.",
                    host.getHostAddress());
        }
        if (!secure && (tls.isPresent() || !names.isEmpty())) {
            throw new Refusal("--name and --tls-cert are for other machines, which must log in. Add --secure.");
        }
        if (host.isAnyLocalAddress() && names.isEmpty()) {
            throw new Refusal("With every address as --host, say what others call this machine. Add --name NAME.");
        }
        for (String name : names) {
            if (!name.matches("[A-Za-z0-9._-]+|[0-9A-Fa-f.]*(:[0-9A-Fa-f.]*){2,}")) {
                throw Refusal.of("--name %s is no host name or address. Leave out any scheme and port.", name);
            }
        }
    }

    public static InetAddress address(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw Refusal.of("--host %s is not known. Give an address of this machine, or 0.0.0.0 for all.", host);
        }
    }

    /** The portal, for programs on this machine. */
    URI localAddress() {
        String local = host.isAnyLocalAddress() ? Loopback.HOST : host.getHostAddress();
        return URI.create("http://" + BrokerSecurity.hostAndPort(local, port));
    }

    Optional<URI> httpsAddress() {
        return tls.map(on ->
                URI.create("https://" + BrokerSecurity.hostAndPort(allNames().get(0), on.portalPort())));
    }

    Optional<BrokerSecurity.TlsListener> gatewayListener() {
        return tls.map(on -> new BrokerSecurity.TlsListener(
                host.getHostAddress(), allNames().get(0), on.gatewayPort(), on.certificates(), on.key()));
    }

    /** The portal's settings. */
    Map<String, String> environment() {
        Map<String, String> settings = new HashMap<>(Map.of(
                "QUARKUS_HTTP_HOST", host.getHostAddress(),
                "QUARKUS_HTTP_PORT", Integer.toString(port),
                "TOWTANK_ACCESS_SECURE", Boolean.toString(secure),
                "TOWTANK_ACCESS_HOSTS", String.join(",", allNames()),
                "TOWTANK_ACCESS_HTTPS_ONLY", Boolean.toString(tls.isPresent()),
                "TOWTANK_ACCESS_GATEWAYS_TLS", Boolean.toString(tls.isPresent())));
        tls.ifPresent(on -> {
            settings.put("QUARKUS_HTTP_SSL_PORT", Integer.toString(on.portalPort()));
            settings.put("QUARKUS_HTTP_SSL_CERTIFICATE_FILES", listItem(on.certificateFile()));
            settings.put("QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES", listItem(on.keyFile()));
            on.root().ifPresent(pem -> settings.put("TOWTANK_ACCESS_GATEWAYS_CERTIFICATE", pem));
        });
        gatewayListener()
                .ifPresent(listener -> settings.put("TOWTANK_ACCESS_GATEWAYS_BOOTSTRAP_SERVERS", listener.address()));
        return settings;
    }

    void requireFreePorts() throws IOException, InterruptedException {
        requireFree(port, "--port");
        if (tls.isPresent()) {
            requireFree(tls.get().portalPort(), "--https-port");
            requireFree(tls.get().gatewayPort(), "--gateway-port");
        }
    }

    /** The application of a process that was just killed needs a moment to let go of its ports. */
    private void requireFree(int wanted, String option) throws IOException, InterruptedException {
        for (int attempt = 0; ; attempt++) {
            try {
                new ServerSocket(wanted, 1, host).close();
                return;
            } catch (IOException e) {
                if (attempt == 20) {
                    throw new IOException(
                            "Port %d is in use or out of reach on %s (%s). Stop the program that has it, or choose another with %s."
                                    .formatted(wanted, host.getHostAddress(), e.getMessage(), option),
                            e);
                }
                Thread.sleep(100);
            }
        }
    }

    private List<String> allNames() {
        List<String> all = new ArrayList<>(names);
        if (!host.isAnyLocalAddress()) {
            all.add(host.getHostAddress());
        }
        return all;
    }

    private static String listItem(Path file) {
        return file.toAbsolutePath().toString().replace("\\", "\\\\").replace(",", "\\,");
    }
}
