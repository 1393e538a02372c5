package dev.nexus.server.internal;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.unit.DataSize;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.DisconnectedClientHelper;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/** Reads a request's body into memory, up to {@code nexus.server.max-body-size}. */
public final class RequestBodies {

    private static final Log logger = LogFactory.getLog(RequestBodies.class);

    private final DataSize limit;

    RequestBodies(NexusServerProperties properties) {
        this.limit = properties.maxBodySize();
    }

    /** Hands the reader the body's text as UTF-8 with no byte order mark, whichever charset it was sent in. */
    public <T> Mono<T> utf8(ServerWebExchange exchange, Function<byte[], T> reader) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        return bytes(exchange).map(body -> reader.apply(toUtf8(body, declaredCharset(headers))));
    }

    /** Gives the body as it was sent. One that announces too large a size is refused unread. */
    public Mono<byte[]> bytes(ServerWebExchange exchange) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        if (headers.getContentLength() > limit.toBytes()) {
            return Mono.error(() -> tooLarge(limit));
        }
        String encoding = headers.getFirst(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            return Mono.error(() ->
                    new ResponseStatusException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "The body must not be compressed"));
        }
        return BodyCollector.collect(exchange.getRequest().getBody(), limit);
    }

    /** Gives the body as it arrives. */
    public static Flux<DataBuffer> chunks(ServerHttpRequest request) {
        return request.getBody().onErrorMap(RequestBodies::blamed).contextWrite(RequestBodies::withoutRepeatedFailures);
    }

    /** If the connection ends before the body does, the fault is the client's. */
    static Throwable blamed(Throwable failure) {
        return isDisconnection(failure)
                ? new NexusException(ErrorCode.INVALID_INPUT, "The connection ended before the body did", failure)
                : failure;
    }

    private static boolean isDisconnection(Throwable failure) {
        return failure instanceof SocketException
                || failure instanceof ClosedChannelException
                || DisconnectedClientHelper.isClientDisconnectedException(failure);
    }

    /** Reactor Netty and Spring's multipart reader may report one failure twice, and Reactor would log the second. */
    public static Context withoutRepeatedFailures(Context context) {
        Consumer<Throwable> repeat = failure -> logger.debug("A body that had ended failed again", failure);
        return context.put("reactor.onErrorDropped.local", repeat);
    }

    /** Copies a buffer's content and releases it. */
    public static byte[] drain(DataBuffer buffer) {
        byte[] bytes = new byte[buffer.readableByteCount()];
        buffer.read(bytes);
        DataBufferUtils.release(buffer);
        return bytes;
    }

    public static NexusException tooLarge(DataSize limit) {
        return new NexusException(ErrorCode.TOO_LARGE, "The body is larger than " + limit.toBytes() + " bytes");
    }

    /** Returns the media type, or throws a 415 if it or its charset cannot be understood. */
    public static @Nullable MediaType contentType(HttpHeaders headers) {
        try {
            return headers.getContentType();
        } catch (InvalidMediaTypeException e) {
            throw new ResponseStatusException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE, "The Content-Type is malformed, or its charset is unknown");
        }
    }

    public static Charset declaredCharset(HttpHeaders headers) {
        MediaType type = contentType(headers);
        return type == null || type.getCharset() == null ? StandardCharsets.UTF_8 : type.getCharset();
    }

    /** Recodes text. A byte order mark counts for more than the declared charset. */
    public static byte[] toUtf8(byte[] text, Charset declared) {
        if (startsWith(text, 0xEF, 0xBB, 0xBF)) {
            return Arrays.copyOfRange(text, 3, text.length);
        }
        Charset charset = declared;
        if (startsWith(text, 0xFF, 0xFE, 0, 0) || startsWith(text, 0, 0, 0xFE, 0xFF)) {
            charset = Charset.forName("UTF-32");
        } else if (startsWith(text, 0xFF, 0xFE) || startsWith(text, 0xFE, 0xFF)) {
            charset = StandardCharsets.UTF_16;
        }
        return charset.equals(StandardCharsets.UTF_8)
                ? text
                : decode(text, charset).getBytes(StandardCharsets.UTF_8);
    }

    /** Decodes text, refusing bytes that are not in its charset instead of replacing them. */
    public static String decode(byte[] text, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(text)).toString();
        } catch (CharacterCodingException e) {
            throw NexusException.invalid("The text is not valid " + charset.name());
        }
    }

    private static boolean startsWith(byte[] text, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == text.length || (text[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
