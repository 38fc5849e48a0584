package dev.panelwire.cli.remote;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Credentials;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.HttpRetryException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.net.ssl.HttpsURLConnection;
import org.jspecify.annotations.Nullable;

/** The way to one server, with the caller's token. */
public final class ServerLink {
    private static final String TOKEN_VARIABLE = "PANELWIRE_TOKEN";
    private static final int CONNECT_MILLIS = 10_000;
    private static final int REPLY_MILLIS = 15 * 60_000;

    // A server sends something every few seconds.
    private static final int STREAM_MILLIS = 15_000;

    private static final int LARGEST_REPLY = 64 << 20;

    private final String base;
    private final String token;
    private final @Nullable String fingerprint;

    public ServerLink(CliArguments arguments, Map<String, String> environment) {
        base = baseOf(arguments.operand(0));
        token = environment.getOrDefault(TOKEN_VARIABLE, "").strip();
        if (!token.matches("[!-~]*")) {
            throw SiteErrors.badInput(TOKEN_VARIABLE + " has a space or a character that no token has.");
        }
        fingerprint = arguments
                .text(Option.FINGERPRINT)
                .flatMap(text -> Credentials.none().withFingerprint(text).fingerprint())
                .orElse(null);
        if (fingerprint != null && !base.startsWith("https")) {
            throw SiteErrors.badInput("Only a server with https has a certificate. Leave --fingerprint out.");
        }
    }

    public static boolean isUrl(String target) {
        return target.regionMatches(true, 0, "http://", 0, 7) || target.regionMatches(true, 0, "https://", 0, 8);
    }

    /** Returns a route's JSON. With no body it is a get. A reply that is only an error is thrown. */
    public Map<String, Object> ask(String route, @Nullable Map<String, ?> body) {
        boolean sent = false;
        try {
            HttpURLConnection request = open(route, REPLY_MILLIS);
            if (body != null) {
                byte[] bytes = Json.write(body).getBytes(StandardCharsets.UTF_8);
                request.setDoOutput(true);
                request.setRequestProperty("Content-Type", "application/json");
                // Only a request that is streamed is never sent a second time.
                request.setFixedLengthStreamingMode(bytes.length);
                request.connect();
                sent = true;
                request.getOutputStream().write(bytes);
            }
            return replyOf(request);
        } catch (HttpRetryException unauthorized) {
            throw unauthorized.responseCode() == HttpURLConnection.HTTP_UNAUTHORIZED
                    ? needsToken()
                    : notAServer(unauthorized.responseCode());
        } catch (IOException failure) {
            throw lost(failure, sent);
        }
    }

    /** Hands each server-sent event to a reader, with its type, until the stream fails. */
    public void stream(String route, BiConsumer<String, Map<String, Object>> reader) {
        try {
            HttpURLConnection request = open(route, STREAM_MILLIS);
            if (request.getResponseCode() != HttpURLConnection.HTTP_OK) {
                replyOf(request);
            }
            try (BufferedReader lines =
                    new BufferedReader(new InputStreamReader(request.getInputStream(), StandardCharsets.UTF_8))) {
                String type = "";
                for (String line = lines.readLine();
                        line != null && !Thread.currentThread().isInterrupted();
                        line = lines.readLine()) {
                    if (line.startsWith("event: ")) {
                        type = line.substring("event: ".length());
                    } else if (line.startsWith("data: ")) {
                        reader.accept(type, Json.parse(line.substring("data: ".length())));
                    }
                }
            }
            throw new EOFException("it has ended the stream");
        } catch (IOException failure) {
            throw lost(failure, false);
        }
    }

    private HttpURLConnection open(String route, int readMillis) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) URI.create(base + route).toURL().openConnection();
        request.setConnectTimeout(CONNECT_MILLIS);
        request.setReadTimeout(readMillis);
        // A redirect would take the token elsewhere.
        request.setInstanceFollowRedirects(false);
        if (!token.isEmpty()) {
            request.setRequestProperty("Authorization", "Bearer " + token);
        }
        if (fingerprint != null && request instanceof HttpsURLConnection secure) {
            PinnedCertificate.require(fingerprint, secure);
        }
        return request;
    }

    private Map<String, Object> replyOf(HttpURLConnection request) throws IOException {
        int status = request.getResponseCode();
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            throw needsToken();
        }
        try (InputStream in =
                status < HttpURLConnection.HTTP_BAD_REQUEST ? request.getInputStream() : request.getErrorStream()) {
            if (in == null || !String.valueOf(request.getContentType()).startsWith("application/json")) {
                throw notAServer(status);
            }
            Map<String, Object> json = Json.parse(new String(in.readNBytes(LARGEST_REPLY), StandardCharsets.UTF_8));
            if (json.containsKey("error")) {
                throw SiteErrors.of(
                        status == HttpURLConnection.HTTP_UNAVAILABLE
                                ? SiteException.Kind.NO_REPLY
                                : SiteException.Kind.BAD_INPUT,
                        List.of(json.get("error").toString()));
            }
            return json;
        }
    }

    SiteException notAServer(int status) {
        return SiteErrors.of(
                SiteException.Kind.NO_REPLY,
                List.of(base + " does not answer as a Panelwire server does (status " + status
                        + "). Give the URL that 'panelwire serve' prints."));
    }

    private SiteException needsToken() {
        return SiteErrors.badInput(
                token.isEmpty()
                        ? "This server needs a token. Put yours in " + TOKEN_VARIABLE + "."
                        : "This server does not know the token in " + TOKEN_VARIABLE + ".");
    }

    private SiteException lost(IOException failure, boolean sent) {
        String cause = failure.getMessage();
        if (failure instanceof UnknownHostException) {
            cause = "its name is not known";
        } else if (failure.getCause() instanceof CertificateException && fingerprint == null) {
            cause =
                    "this computer does not trust its certificate for that name. If you know the certificate, give --fingerprint";
        }
        return SiteErrors.of(
                SiteException.Kind.NO_REPLY,
                List.of(
                        sent
                                ? "Lost the server at " + base + ": " + cause + ". It may have carried the command out."
                                : "Cannot reach the server at " + base + ": " + cause + "."));
    }

    private static String baseOf(String target) {
        try {
            URI url = new URI(target);
            if (url.getHost() != null
                    && url.getRawUserInfo() == null
                    && url.getRawQuery() == null
                    && url.getPort() <= 0xFFFF
                    && Objects.requireNonNullElse(url.getRawFragment(), "").length() <= 1) {
                return url.getScheme().toLowerCase(Locale.ROOT) + "://" + url.getRawAuthority()
                        + url.getRawPath().replaceFirst("/+$", "");
            }
        } catch (URISyntaxException malformed) {
            throw badUrl();
        }
        throw badUrl();
    }

    // The text is not shown, since it may hold a password.
    private static SiteException badUrl() {
        return SiteErrors.badInput(
                "Give the server's URL as it prints it, like http://127.0.0.1:8642. Choose displays with --name or --tag.");
    }
}
