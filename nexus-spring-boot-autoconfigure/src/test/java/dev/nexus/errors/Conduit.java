package dev.nexus.errors;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@RestControllerAdvice
class Conduit {

    @ExceptionHandler
    ResponseEntity<Object> answer(NexusException failure) {
        int status =
                failure.code() == ErrorCode.INVALID_INPUT ? 422 : failure.code().httpStatus();
        return ResponseEntity.status(status).body(Map.of("errors", Map.of("body", List.of(failure.getMessage()))));
    }
}
