package dev.nexus.graphql.internal;

import dev.nexus.core.types.Direction;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import graphql.language.Argument;
import graphql.language.Description;
import graphql.language.Directive;
import graphql.language.EnumTypeDefinition;
import graphql.language.EnumValueDefinition;
import graphql.language.FieldDefinition;
import graphql.language.InputObjectTypeDefinition;
import graphql.language.InputValueDefinition;
import graphql.language.InterfaceTypeDefinition;
import graphql.language.ListType;
import graphql.language.NonNullType;
import graphql.language.ObjectTypeDefinition;
import graphql.language.ScalarTypeDefinition;
import graphql.language.StringValue;
import graphql.language.Type;
import graphql.language.TypeDefinition;
import graphql.language.TypeName;
import graphql.language.UnionTypeDefinition;
import graphql.language.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Writes a plan's types as nodes of the schema language. */
final class TypeDefinitions {

    private final SchemaPlan plan;
    private final DefaultLiterals defaults;

    TypeDefinitions(SchemaPlan plan) {
        this.plan = plan;
        this.defaults = new DefaultLiterals(plan.types());
    }

    TypeDefinition<?> of(String name, NamedType type) {
        Description description = descriptionWithDeprecation(type.documentation());
        boolean input = plan.inputs().contains(name);
        return type.<TypeDefinition<?>>match(
                object -> input
                        ? input(object).name(name).description(description).build()
                        : object(name, description),
                enumeration -> EnumTypeDefinition.newEnumTypeDefinition()
                        .name(name)
                        .description(description)
                        .enumValueDefinitions(enumeration.constants().stream()
                                .map(TypeDefinitions::constant)
                                .toList())
                        .build(),
                union -> input
                        ? oneOf(union).name(name).description(description).build()
                        : union(name, description, union));
    }

    private TypeDefinition<?> object(String name, @Nullable Description description) {
        ObjectTypeDefinition.Builder object = ObjectTypeDefinition.newObjectTypeDefinition();
        interfacesOf(name).forEach(object::implementz);
        return object.name(name)
                .description(description)
                .fieldDefinitions(fields(plan.fieldsOf(name)))
                .build();
    }

    private TypeDefinition<?> union(String name, @Nullable Description description, NamedType.UnionType union) {
        List<FieldDefinition> fields = fields(plan.fieldsOf(name));
        if (!fields.isEmpty()) {
            return InterfaceTypeDefinition.newInterfaceTypeDefinition()
                    .name(name)
                    .description(description)
                    .definitions(fields)
                    .build();
        }
        UnionTypeDefinition.Builder members = UnionTypeDefinition.newUnionTypeDefinition();
        union.variants().forEach(variant -> members.memberType(new TypeName(variant.name())));
        return members.name(name).description(description).build();
    }

    static ScalarTypeDefinition of(Scalar scalar) {
        String description = scalar == Scalar.JSON ? "Any JSON value" : StringUtils.capitalize(scalar.expectation());
        return ScalarTypeDefinition.newScalarTypeDefinition()
                .name(GraphQlNames.scalar(scalar))
                .description(new Description(description + ".", null, false))
                .build();
    }

    List<FieldDefinition> fields(Map<String, SchemaField> fields) {
        return fields.entrySet().stream()
                .map(entry -> field(entry.getKey(), entry.getValue()))
                .toList();
    }

    private FieldDefinition field(String name, SchemaField field) {
        return FieldDefinition.newFieldDefinition()
                .name(name)
                .description(description(field.documentation()))
                .directives(deprecation(field.documentation()))
                .inputValueDefinitions(
                        field.arguments().stream().map(this::inputValue).toList())
                .type(type(field.use()))
                .build();
    }

    private List<TypeName> interfacesOf(String object) {
        WireType.Ref ref = new WireType.Ref(object, Direction.OUTPUT);
        return plan.named().entrySet().stream()
                .filter(entry -> entry.getValue() instanceof NamedType.UnionType union
                        && union.variants().contains(ref)
                        && !plan.fieldsOf(entry.getKey()).isEmpty())
                .map(entry -> new TypeName(entry.getKey()))
                .toList();
    }

    private InputObjectTypeDefinition.Builder oneOf(NamedType.UnionType union) {
        InputObjectTypeDefinition.Builder input = InputObjectTypeDefinition.newInputObjectDefinition();
        for (WireType.Ref ref : union.variants()) {
            String name =
                    GraphQlNames.variant((NamedType.ObjectType) plan.types().resolve(ref));
            input.inputValueDefinition(new InputValueDefinition(name, type(new TypeUse(ref, true))));
        }
        return input.directive(new Directive("oneOf"));
    }

    private InputObjectTypeDefinition.Builder input(NamedType.ObjectType object) {
        InputObjectTypeDefinition.Builder input = InputObjectTypeDefinition.newInputObjectDefinition();
        List<Property> properties = SchemaPlan.inputProperties(object);
        return properties.isEmpty()
                ? input.inputValueDefinition(
                        new InputValueDefinition(GraphQlNames.EMPTY_FIELD, type(SchemaField.EMPTY.use())))
                : input.inputValueDefinitions(
                        properties.stream().map(this::inputValue).toList());
    }

    private InputValueDefinition inputValue(Property property) {
        Value<?> literal = defaults.of(property).orElse(null);
        boolean mayBeLeftOut = property.presence() != Presence.ALWAYS;
        TypeUse use = mayBeLeftOut && literal == null ? property.use().orNull() : property.use();
        // GraphQL does not let a required input be deprecated.
        boolean required = !use.nullable() && literal == null;
        return InputValueDefinition.newInputValueDefinition()
                .name(GraphQlNames.field(property.name()))
                .description(
                        required
                                ? descriptionWithDeprecation(property.documentation())
                                : description(property.documentation()))
                .directives(required ? List.of() : deprecation(property.documentation()))
                .type(type(use))
                .defaultValue(literal)
                .build();
    }

    private static EnumValueDefinition constant(NamedType.Constant constant) {
        return EnumValueDefinition.newEnumValueDefinition()
                .name(GraphQlNames.enumValue(constant.wireValue()))
                .description(description(constant.documentation()))
                .directives(deprecation(constant.documentation()))
                .build();
    }

    private Type<?> type(TypeUse use) {
        Type<?> type = use.type() instanceof WireType.ListOf list
                ? new ListType(type(list.element()))
                : new TypeName(GraphQlNames.reference(use.type(), plan.types()));
        return use.nullable() ? type : new NonNullType(type);
    }

    private static @Nullable Description description(Documentation documentation) {
        String text = documentation.description();
        return text == null ? null : new Description(text, null, false);
    }

    /** For the places that cannot have the directive. */
    private static @Nullable Description descriptionWithDeprecation(Documentation documentation) {
        String text = documentation.text();
        return text == null ? null : new Description(text, null, false);
    }

    private static List<Directive> deprecation(Documentation documentation) {
        String reason = documentation.deprecation();
        return reason == null
                ? List.of()
                : List.of(new Directive("deprecated", List.of(new Argument("reason", StringValue.of(reason)))));
    }
}
