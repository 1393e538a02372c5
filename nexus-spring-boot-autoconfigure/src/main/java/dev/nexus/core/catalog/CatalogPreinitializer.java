package dev.nexus.core.catalog;

import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.springframework.boot.autoconfigure.preinitialize.BackgroundPreinitializer;
import tools.jackson.databind.json.JsonMapper;

/**
 * Loads, beside the main thread, the parts of Jackson and the validator that reading a catalog needs. An application
 * without Nexus first needs them on a request.
 */
final class CatalogPreinitializer implements BackgroundPreinitializer {

    @Override
    public void preinitialize() {
        JsonMapper mapper = JsonMapper.builder().build();
        Sample sample = mapper.readValue(mapper.writeValueAsBytes(new Sample("", 0, List.of(""))), Sample.class);
        try (ValidatorFactory validators = Validation.buildDefaultValidatorFactory()) {
            validators.getValidator().validate(sample);
        }
    }

    record Sample(@NotBlank String text, @Min(1) int number, List<String> texts) {}
}
