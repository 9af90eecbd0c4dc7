package org.tesseral.input.models.download;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.text.Refusal;

/**
 * Connects through the proxy that {@code https_proxy}, {@code http_proxy} or {@code all_proxy} names, except to the
 * hosts in {@code no_proxy}, as curl and pip do. Java reads none of them. Its own settings, where given, win.
 */
public record ProxyChoice(Map<String, String> environment) {
    private static final String LOOPBACK = "localhost,127.0.0.1,[::1]";

    /** Java otherwise keeps a password from a proxy that is asked for a tunnel. */
    private static final String SCHEMES_NOT_FOR_TUNNELS = "jdk.http.auth.tunneling.disabledSchemes";

    HttpURLConnection open(URI address) throws IOException {
        String scheme = address.getScheme().toLowerCase(Locale.ROOT);
        Optional<String> name = Stream.of(scheme + "_proxy", "all_proxy")
                .filter(variable -> !value(variable).orElse("").isBlank())
                .findFirst();
        if (name.isEmpty() || System.getProperty(scheme + ".proxyHost") != null || isExempt(address)) {
            return (HttpURLConnection) address.toURL().openConnection();
        }
        URI proxy = parse(name.get());
        boolean socks = proxy.getScheme().startsWith("socks");
        String[] user = Objects.requireNonNullElse(proxy.getUserInfo(), "").split(":", 2);
        if (user.length == 2) {
            System.getProperties().putIfAbsent(SCHEMES_NOT_FOR_TUNNELS, "");
        }
        int port = proxy.getPort() >= 0 ? proxy.getPort() : socks ? 1080 : 80;
        HttpURLConnection connection = (HttpURLConnection) address.toURL()
                .openConnection(new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, new InetSocketAddress(proxy.getHost(), port)));
        if (user.length == 2) {
            connection.setAuthenticator(new Authenticator() {
                @Override
                protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                    return getRequestorType() == RequestorType.PROXY
                            ? new PasswordAuthentication(user[0], user[1].toCharArray())
                            : null;
                }
            });
        }
        return connection;
    }

    /** A refusal does not repeat the text, which may hold a password. */
    private URI parse(String variable) {
        String text = value(variable).orElseThrow().strip();
        try {
            URI proxy = new URI(text.contains("://") ? text : "http://" + text);
            if (proxy.getHost() != null && proxy.getScheme().matches("http|socks5h?")) {
                return proxy;
            }
        } catch (URISyntaxException e) {
            // Refused below.
        }
        throw Refusal.BAD_VALUE.of(
                "the variable %s is not understood; set it to http://HOST:PORT or socks5://HOST:PORT, or unset it",
                variable);
    }

    private boolean isExempt(URI address) {
        String host = address.getHost().toLowerCase(Locale.ROOT);
        return Arrays.stream(value("no_proxy")
                        .orElse(LOOPBACK)
                        .toLowerCase(Locale.ROOT)
                        .split("[,\\s]+"))
                .map(entry -> entry.replaceFirst("^\\*?\\.", "").replaceFirst(":" + portOf(address) + "$", ""))
                .anyMatch(entry -> entry.equals("*") || host.equals(entry) || host.endsWith("." + entry));
    }

    private static int portOf(URI address) {
        return address.getPort() >= 0 ? address.getPort() : address.getScheme().equals("https") ? 443 : 80;
    }

    private Optional<String> value(String variable) {
        return Optional.ofNullable(
                environment.getOrDefault(variable, environment.get(variable.toUpperCase(Locale.ROOT))));
    }
}
