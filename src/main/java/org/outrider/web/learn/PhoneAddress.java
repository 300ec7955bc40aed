package org.outrider.web.learn;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.outrider.network.InputException;

/**
 * The address at which phones may find this server.
 *
 * @param base ends with a slash
 */
record PhoneAddress(String base) {
    private static final Pattern THIS_MACHINE =
            Pattern.compile("(?i)(.*\\.)?localhost|127(\\.\\d+){3}|0\\.0\\.0\\.0|\\[::1?]");

    static PhoneAddress parse(String typed) {
        String text = typed.strip();
        try {
            URI address = new URI(text.contains("://") ? text : "http://" + text);
            if (address.getHost() != null
                    && address.getScheme().matches("(?i)https?")
                    && !address.getAuthority().endsWith(":")
                    && address.getQuery() == null
                    && address.getFragment() == null
                    && text.length() <= 200) {
                return new PhoneAddress(address.toString().replaceFirst("/*$", "/"));
            }
        } catch (URISyntaxException e) {
            throw new InputException("That is not a web address: " + e.getReason() + ".", e);
        }
        throw new InputException("Give an address such as http://192.168.1.20:8080.");
    }

    /**
     * The instructor's own address, unless that names this machine and the server also listens on others.
     *
     * @param machine the machine's addresses on its local networks
     */
    static PhoneAddress guess(String page, String serverAddress, Supplier<List<String>> machine) {
        PhoneAddress own = new PhoneAddress(page);
        if (!own.isThisMachine() || !Set.of("", "0.0.0.0", "::").contains(serverAddress)) {
            return own;
        }
        return machine.get().stream()
                .findFirst()
                .map(host -> new PhoneAddress(page.replaceFirst(Pattern.quote(own.host()), host)))
                .orElse(own);
    }

    /** Asks the operating system, and sends nothing. Bridges to containers are of no use to a phone. */
    static List<String> ofMachine() {
        try {
            return NetworkInterface.networkInterfaces()
                    .filter(card -> !card.getName().matches("(docker|br-|veth|virbr|vmnet|vboxnet).*"))
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address && address.isSiteLocalAddress())
                    .map(InetAddress::getHostAddress)
                    .toList();
        } catch (SocketException noNetwork) {
            return List.of();
        }
    }

    /** On a phone, such an address means the phone. */
    boolean isThisMachine() {
        return THIS_MACHINE.matcher(host()).matches();
    }

    private String host() {
        return Objects.requireNonNullElse(URI.create(base).getHost(), "");
    }

    String joinPage() {
        return base + "join";
    }
}
