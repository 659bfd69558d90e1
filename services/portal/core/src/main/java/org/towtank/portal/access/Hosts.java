package org.towtank.portal.access;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The names that the portal answers to. Any other may be a web site that has pointed its own name at this machine. */
final class Hosts {
    private final Set<String> allowed;

    Hosts(Collection<String> names) {
        allowed = names.stream().map(Hosts::plain).collect(Collectors.toUnmodifiableSet());
    }

    boolean allows(String host) {
        return isLoopback(host) || allowed.contains(plain(host));
    }

    /** Looks no name up. */
    static boolean isLoopback(String host) {
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(host);
        return address == null ? plain(host).equals("localhost") : address.isLoopbackAddress();
    }

    static boolean isAddress(String host) {
        return NetUtil.createByteArrayFromIpAddressString(host) != null;
    }

    private static String plain(String host) {
        return host.strip().toLowerCase(Locale.ROOT).replaceAll("^\\[|]$|\\.$", "");
    }
}
