package dev.nexus.ratelimit;

import dev.nexus.Identity;
import dev.nexus.core.bytes.Sha256;
import dev.nexus.core.pipeline.ActiveCall;
import io.netty.util.NetUtil;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Names the bucket that a call draws on. Each kind of name has its own prefix, so no id can pass for an address. */
final class CallerKeys {

    private static final int LONGEST_ID = 64;
    private static final int IPV6_NETWORK_BYTES = 8;

    private CallerKeys() {}

    static String of(ActiveCall call, RateLimit.Per per) {
        Identity identity = call.caller().identity();
        return switch (per) {
            case ALL -> "all";
            case IP -> ofAddress(call.clientIp());
            case CALLER -> identity != null ? ofId(identity.id()) : ofAddress(call.clientIp());
        };
    }

    /** One IPv6 subscriber has at least a /64 to pick addresses from. */
    private static String ofAddress(String address) {
        byte[] ipv6 = address.indexOf(':') < 0 ? null : NetUtil.createByteArrayFromIpAddressString(address);
        return ipv6 == null ? "ip:" + address : "net:" + HexFormat.of().formatHex(ipv6, 0, IPV6_NETWORK_BYTES);
    }

    /** Long ids are hashed, so that a bound on the number of buckets is a bound on memory. */
    private static String ofId(String id) {
        return id.length() <= LONGEST_ID ? "id:" + id : "hash:" + Sha256.hex(id.getBytes(StandardCharsets.UTF_8));
    }
}
