package org.towtank.cli.installation;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towtank.numerics.Refusal;

/**
 * The machine's certificate, and the ports on which the portal and the broker offer it.
 *
 * @param certificateFile PEM: the certificate, then those that signed it
 * @param keyFile PEM, PKCS #8, not encrypted
 */
public record Tls(Path certificateFile, Path keyFile, int portalPort, int gatewayPort) {
    private static final Pattern CERTIFICATE =
            Pattern.compile("-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----");
    private static final Pattern KEY = Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");

    String certificates() {
        return String.join("\n", chain());
    }

    String key() {
        Matcher key = KEY.matcher(read(keyFile));
        if (!key.find()) {
            throw Refusal.of(
                    "%s has no unencrypted PKCS #8 key. Convert it: openssl pkcs8 -topk8 -nocrypt -in OLD -out NEW",
                    keyFile);
        }
        if (!belongsTo(parsed(chain().get(0)).getPublicKey(), key.group(1))) {
            throw Refusal.of(
                    "%s is not the RSA or EC key of the first certificate in %s. Give the pair that belongs together.",
                    keyFile, certificateFile);
        }
        return key.group();
    }

    /** The self-signed certificate that ends the chain, which clients cannot know unless they are given it. */
    Optional<String> root() {
        return chain().stream().filter(this::isSelfSigned).findFirst();
    }

    private List<String> chain() {
        List<String> chain = CERTIFICATE
                .matcher(read(certificateFile))
                .results()
                .map(MatchResult::group)
                .toList();
        if (chain.isEmpty()) {
            throw Refusal.of("%s has no certificate. Give a PEM file, with \"BEGIN CERTIFICATE\".", certificateFile);
        }
        return chain;
    }

    private boolean isSelfSigned(String pem) {
        X509Certificate certificate = parsed(pem);
        return certificate.getSubjectX500Principal().equals(certificate.getIssuerX500Principal());
    }

    /** With a wrong key the servers would start, and every handshake would fail. */
    private static boolean belongsTo(PublicKey certified, String base64) {
        try {
            var encoded = new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(base64));
            var signature =
                    Signature.getInstance(certified.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
            signature.initSign(KeyFactory.getInstance(certified.getAlgorithm()).generatePrivate(encoded));
            byte[] signed = signature.sign();
            signature.initVerify(certified);
            return signature.verify(signed);
        } catch (GeneralSecurityException | IllegalArgumentException otherSortOfKey) {
            return false;
        }
    }

    private X509Certificate parsed(String pem) {
        try {
            InputStream bytes = new ByteArrayInputStream(pem.getBytes(StandardCharsets.ISO_8859_1));
            return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(bytes);
        } catch (CertificateException e) {
            throw Refusal.of("%s has a damaged certificate (%s). Get it again.", certificateFile, e.getMessage());
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw Refusal.of("%s cannot be read (%s). Check the path and its permissions.", file, e);
        }
    }
}
