package org.towtank.system.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.towtank.campaign.keys.Json;
import org.towtank.schemas.RunTally;

/** An OpenID Connect provider on loopback, on the JDK alone, so that it shares no code with the portal's side. */
final class MockProvider implements AutoCloseable {
    static final String CLIENT_SECRET = "client-secret";

    private final KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();

    private record Grant(Map<String, String> request, String idToken) {}

    MockProvider() throws IOException, GeneralSecurityException {
        serve("/.well-known/openid-configuration", """
                {"issuer": "@", "authorization_endpoint": "@/authorize", "token_endpoint": "@/token",
                 "jwks_uri": "@/keys", "response_types_supported": ["code"], "subject_types_supported": ["public"],
                 "id_token_signing_alg_values_supported": ["RS256"]}""".replace("@", issuer()));
        byte[] modulus = ((RSAPublicKey) keys.getPublic()).getModulus().toByteArray();
        serve("/keys", """
                {"keys": [{"kty": "RSA", "kid": "1", "e": "AQAB", "n": "%s"}]}""".formatted(base64(Arrays.copyOfRange(modulus, 1, modulus.length))));
        server.createContext("/token", this::redeem);
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    ObjectNode claims(String... roles) {
        long now = Instant.now().getEpochSecond();
        ObjectNode claims = Json.object()
                .put("iss", issuer())
                .put("aud", "towtank")
                .put("sub", "17")
                .put("preferred_username", "engineer")
                .put("iat", now)
                .put("exp", now + 600);
        Arrays.stream(roles).forEach(claims.putObject("realm_access").putArray("roles")::add);
        return claims;
    }

    String signed(ObjectNode claims) throws GeneralSecurityException {
        String content = base64("{\"alg\":\"RS256\",\"kid\":\"1\"}") + "." + base64(claims.toString());
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(content.getBytes(StandardCharsets.US_ASCII));
        return content + "." + base64(signature.sign());
    }

    /** Logs in the browser that was sent to this address, and returns the portal's path that it is sent back to. */
    String authorize(String address, ObjectNode claims) throws GeneralSecurityException {
        Map<String, String> request = parameters(URI.create(address).getRawQuery());
        claims.putIfAbsent("nonce", claims.textNode(request.get("nonce")));
        String code = UUID.randomUUID().toString();
        grants.put(code, new Grant(request, signed(claims)));
        return URI.create(request.get("redirect_uri")).getPath() + "?code=" + code + "&state=" + request.get("state");
    }

    @Override
    public void close() {
        server.stop(0);
    }

    static String base64(String text) {
        return base64(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> form =
                parameters(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        Grant grant = grants.remove(form.get("code"));
        String challenge =
                base64(RunTally.sha256().digest(form.get("code_verifier").getBytes(StandardCharsets.UTF_8)));
        if (grant != null
                && challenge.equals(grant.request().get("code_challenge"))
                && form.get("redirect_uri").equals(grant.request().get("redirect_uri"))
                && exchange.getRequestHeaders()
                        .getFirst("Authorization")
                        .startsWith("Basic " + base64("towtank:" + CLIENT_SECRET))) {
            ObjectNode tokens = Json.object().put("access_token", "opaque").put("token_type", "Bearer");
            answer(exchange, 200, tokens.put("id_token", grant.idToken()).toString());
        } else {
            answer(exchange, 400, "{\"error\":\"invalid_grant\"}");
        }
    }

    private void serve(String path, String json) {
        server.createContext(path, exchange -> answer(exchange, 200, json));
    }

    private static void answer(HttpExchange exchange, int status, String json) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(json.getBytes(StandardCharsets.UTF_8));
        exchange.close();
    }

    private static Map<String, String> parameters(String query) {
        return Arrays.stream(query.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }
}
