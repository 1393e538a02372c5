package dev.nexus.core.binding;

import dev.nexus.core.catalog.Operation;
import dev.nexus.core.types.WireTypes;
import jakarta.validation.ValidatorFactory;
import tools.jackson.databind.json.JsonMapper;

/** Makes each operation's {@link ArgumentBinder}. */
public final class Binders {

    private final Conversions conversions;
    private final Constraints constraints;
    private final TextFormats formats;
    private final Wording wording;

    public Binders(
            JsonMapper mapper, WireTypes types, ValidatorFactory validators, TextFormats formats, Wording wording) {
        this.formats = formats;
        this.wording = wording;
        this.conversions = new Conversions(mapper, types);
        this.constraints = new Constraints(validators, types, conversions.variants());
    }

    /** Returns the binder for an operation whose handler is called on {@code target}. */
    public ArgumentBinder of(Operation operation, Object target) {
        return new ArgumentBinder(operation, target, conversions, constraints, formats, wording);
    }
}
