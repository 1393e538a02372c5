package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.nexus.Omittable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;

class HierarchiesTests {

    private final Model model = new Model();

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Shape {}

    record Circle(double radius, String colour) implements Shape {}

    sealed interface Polygon extends Shape {}

    @JsonTypeName("box")
    record Square(int side) implements Polygon {}

    @Test
    void sealedTypeIsAUnionOfItsLeaves() {
        String shape = "Shape<Circle{type=Circle, colour: STRING, radius: DOUBLE} | Square{type=box, side: INT}>";
        assertThat(model.writtenAs(Shape.class, new Circle(1, "red"), new Square(2)))
                .isEqualTo(shape);
        assertThat(model.read(Shape.class, "{\"type\":\"box\",\"side\":2}")).isEqualTo(shape);
    }

    record Drawing(
            List<Shape> list,
            Map<String, Shape> map,
            Optional<Shape> maybe,
            Omittable<List<Shape>> patch,
            Square plain) {}

    @Test
    void variantsKeepTheirTagInsideContainers() {
        Square square = new Square(2);
        assertThat(model.written(new Drawing(
                        List.of(square),
                        Map.of("a", square),
                        Optional.of(square),
                        Omittable.of(List.of(square)),
                        square)))
                .endsWith("map: {*: Shape}, maybe: Shape|null, patch: [Shape]|null, plain: Square}");
    }

    record Outline(@JsonIgnoreProperties("colour") Shape shape) {}

    @Test
    void propertiesIgnoredAtOnePlaceMakeASecondUnion() {
        String shape =
                "Outline{shape: ShapeWithoutColour<CircleWithoutColour{type=Circle, radius: DOUBLE} | Square{type=box, side: INT}>}";
        assertThat(model.written(new Outline(new Circle(1, "red")))).isEqualTo(shape);
        assertThat(model.readAs(Outline.class)).isEqualTo(shape);
    }

    sealed interface Outcome<T> {}

    record Found<T>(T value) implements Outcome<T> {}

    record Missing<T>() implements Outcome<T> {}

    @Test
    void untaggedSealedTypeIsAnOutputUnion() {
        assertThat(model.writtenAs(
                        Model.generic(Outcome.class, UUID.class), new Found<>(new UUID(1, 2)), new Missing<>()))
                .isEqualTo("OutcomeOfUUID<FoundOfUUID{value: UUID} | MissingOfUUID{}>");
    }

    @Test
    void untaggedVariantsAreWrittenInFullInsideAList() {
        java.lang.reflect.Type outcomes = new TypeReference<List<Outcome<Shape>>>() {}.getType();
        assertThat(model.writtenAs(outcomes, List.of(new Found<>(new Square(2)))))
                .startsWith("[OutcomeOfShape<FoundOfShape{value: Shape<");
    }

    sealed interface Setting<T> {}

    record Flag(boolean on) implements Setting<Boolean> {}

    record Label(String text) implements Setting<String> {}

    record Fixed<T>(T value) implements Setting<T> {}

    @Test
    void variantOfOtherTypeArgumentsIsLeftOut() {
        assertThat(model.writtenAs(Model.generic(Setting.class, String.class), new Label("a")))
                .isEqualTo("SettingOfString<FixedOfString{value: STRING} | Label{text: STRING}>");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "dog"))
    @JsonTypeName("animal")
    static class Animal {
        public int legs;
    }

    @JsonTypeName("dog")
    static class Dog extends Animal {
        public boolean good;
    }

    @Test
    void concreteBaseClassIsAVariantOfItsOwn() {
        String shape = "Animal<AnimalBase{kind=animal, legs: INT} | Dog{kind=dog, good: BOOLEAN, legs: INT}>";
        assertThat(model.writtenAs(Animal.class, new Animal(), new Dog())).isEqualTo(shape);
        assertThat(model.read(Animal.class, "{\"kind\":\"animal\",\"legs\":4}")).isEqualTo(shape);
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    interface Payment {}

    record Card(String number) implements Payment {}

    @Test
    void subtypesRegisteredOnTheMapperCountAndMayBeWrapped() {
        Model registered = new Model(
                json -> json.registerSubtypes(new tools.jackson.databind.jsontype.NamedType(Card.class, "card")));
        assertThat(registered.writtenAs(Payment.class, new Card("1")))
                .isEqualTo("Payment<Card{=card, number: STRING}>");
        assertThat(registered.read(Payment.class, "{\"card\":{\"number\":\"1\"}}"))
                .isEqualTo("Payment<Card{=card, number: STRING}>");
    }

    @JsonTypeInfo(
            use = JsonTypeInfo.Id.NAME,
            include = JsonTypeInfo.As.EXISTING_PROPERTY,
            property = "kind",
            visible = true)
    @JsonSubTypes(@JsonSubTypes.Type(value = Opened.class, name = "opened"))
    interface Event {}

    record Opened(String kind) implements Event {}

    @Test
    void existingPropertyIsBothTagAndProperty() {
        assertThat(model.writtenAs(Event.class, new Opened("opened")))
                .isEqualTo("Event<Opened{kind=opened, kind: STRING}>");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    sealed interface Contact {}

    record Mail(String address) implements Contact {}

    record Phone(long number) implements Contact {}

    @Test
    void deducedVariantsHaveNoTag() {
        String shape = "Contact<Mail{address: STRING} | Phone{number: LONG}>";
        assertThat(model.writtenAs(Contact.class, new Mail("a"))).isEqualTo(shape);
        assertThat(model.read(Contact.class, "{\"number\":1}")).isEqualTo(shape);
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
    sealed interface Expression {}

    record Literal(int value) implements Expression {}

    record Sum(List<Expression> terms) implements Expression {}

    @Test
    void unionMayBeRecursiveAndTaggedByClass() {
        assertThat(model.writtenAs(Expression.class, new Sum(List.of(new Literal(1)))))
                .isEqualTo(
                        "Expression<Literal{@c=.HierarchiesTests$Literal, value: INT} | Sum{@c=.HierarchiesTests$Sum, terms: [Expression]}>");
    }
}
