package dev.nexus.server.internal;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

/**
 * A CIDR block.
 *
 * @param bytes the length of its addresses, which tells IPv4 from IPv6
 * @param network the bits that its addresses have in common
 */
record AddressRange(int bytes, BigInteger network, int hostBits) {

    /** Reads {@code 10.0.0.0/8}, {@code fd00::/8} or a single address, and gives null for anything else. */
    static @Nullable AddressRange parse(String text) {
        String[] parts = text.strip().split("/", 2);
        InetAddress address = literal(parts[0]);
        if (address == null || (parts.length == 2 && !parts[1].matches("[0-9]{1,3}"))) {
            return null;
        }
        byte[] bytes = address.getAddress();
        // An IPv4-mapped block is written with 128 bits and held with 32.
        int writtenBits = parts[0].contains(":") ? 128 : 32;
        int hostBits = parts.length == 2 ? writtenBits - Integer.parseInt(parts[1]) : 0;
        return hostBits < 0 || hostBits > bytes.length * 8
                ? null
                : new AddressRange(bytes.length, new BigInteger(1, bytes).shiftRight(hostBits), hostBits);
    }

    /** Reads an address without ever asking DNS. An IPv4-mapped one comes back as IPv4. */
    static @Nullable InetAddress literal(String text) {
        byte[] bytes = NetUtil.createByteArrayFromIpAddressString(text);
        try {
            return bytes == null ? null : InetAddress.getByAddress(bytes);
        } catch (UnknownHostException wrongLength) {
            return null;
        }
    }

    boolean contains(InetAddress address) {
        byte[] other = address.getAddress();
        return other.length == bytes
                && new BigInteger(1, other).shiftRight(hostBits).equals(network);
    }
}
