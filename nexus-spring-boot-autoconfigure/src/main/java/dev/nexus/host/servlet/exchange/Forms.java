package dev.nexus.host.servlet.exchange;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.codec.multipart.Part;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/** The forms that the container has parsed, perhaps at a filter's request. */
public final class Forms {

    private Forms() {}

    /** A container mixes the query into the parameters, and puts its values first. */
    static MultiValueMap<String, String> fields(ServletExchange exchange) {
        MultiValueMap<String, String> query = exchange.getRequest().getQueryParams();
        MultiValueMap<String, String> fields = new LinkedMultiValueMap<>();
        exchange.servletRequest().getParameterMap().forEach((name, values) -> {
            for (int i = query.getOrDefault(name, List.of()).size(); i < values.length; i++) {
                fields.add(name, values[i]);
            }
        });
        return fields;
    }

    /** Tells whether Spring MVC reads this request's parts, as it does unless the application has turned that off. */
    public static boolean hasParts(HttpServletRequest request) {
        return WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class) != null;
    }

    static List<Part> parts(HttpServletRequest request) throws IOException, ServletException {
        MultipartHttpServletRequest multipart = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        List<Part> parts = new ArrayList<>();
        if (multipart == null) {
            return parts;
        }
        try {
            multipart
                    .getMultiFileMap()
                    .values()
                    .forEach(files -> files.forEach(file -> parts.add(new ContainerFile(file))));
        } catch (MultipartException e) {
            throw refusal(e);
        }
        for (jakarta.servlet.http.Part part : multipart.getParts()) {
            if (part.getSubmittedFileName() == null) {
                HttpHeaders headers = new HttpHeaders();
                part.getHeaderNames().forEach(name -> headers.addAll(name, List.copyOf(part.getHeaders(name))));
                parts.add(new ContainerField(part.getName(), headers, part::getInputStream));
            }
        }
        return parts;
    }

    public static NexusException refusal(MultipartException failure) {
        return failure instanceof MaxUploadSizeExceededException
                ? new NexusException(
                        ErrorCode.TOO_LARGE,
                        "The multipart body is too large: "
                                + failure.getMostSpecificCause().getMessage(),
                        failure)
                : new NexusException(ErrorCode.INVALID_INPUT, "The multipart body is malformed", failure);
    }
}
