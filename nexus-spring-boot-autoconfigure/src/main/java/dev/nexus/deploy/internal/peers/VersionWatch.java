package dev.nexus.deploy.internal.peers;

import dev.nexus.deploy.internal.file.PeerSettings;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.log.LogFormatUtils;
import org.springframework.util.StringUtils;

/** Warns once if a peer's version is below the least that is wanted, or with none wanted, differs from this unit's. */
final class VersionWatch {

    private static final Log logger = LogFactory.getLog(Peer.class);

    private final PeerSettings peer;
    private final @Nullable String own;
    private final AtomicBoolean warned = new AtomicBoolean();
    private volatile @Nullable String last;

    VersionWatch(PeerSettings peer, @Nullable String own) {
        this.peer = peer;
        this.own = own;
    }

    @Nullable
    String last() {
        return last;
    }

    void see(@Nullable String version) {
        if (version == null || version.equals(last)) {
            return;
        }
        last = version;
        String least = peer.minVersion();
        boolean mismatch = least != null
                ? Arrays.compare(numbers(version), numbers(least)) < 0
                : own != null && !own.equals(version);
        if (mismatch && warned.compareAndSet(false, true)) {
            logger.warn("%s has the version %s, and %s"
                    .formatted(
                            peer.name(),
                            LogFormatUtils.formatValue(version, true),
                            least != null ? "its min_version is " + least : "this unit has " + own));
        }
    }

    /** Reads {@code v1.2.0-RC1} as 1 and 2. */
    private static long[] numbers(String version) {
        String digits =
                version.replaceFirst("^\\D*", "").replaceFirst("[^\\d.].*", "").replaceFirst("(\\.0+)+$", "");
        return Stream.of(StringUtils.tokenizeToStringArray(digits, "."))
                .mapToLong(part -> part.length() > 18 ? Long.MAX_VALUE : Long.parseLong(part))
                .toArray();
    }
}
