package dev.nexus.core.binding;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Takes out numbers beyond the limit where no type was there to refuse them, as in raw JSON and in open objects. */
final class HugeNumbers {

    private HugeNumbers() {}

    static void takeOut(JsonNode container, WirePath path, Faults faults) {
        if (container instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                if (mayBeHuge(array.get(i)) && isRefused(array.get(i), path.element(i), faults)) {
                    array.setNull(i);
                }
            }
        } else if (container instanceof ObjectNode object) {
            object.properties()
                    .removeIf(entry -> mayBeHuge(entry.getValue())
                            && isRefused(entry.getValue(), path.key(entry.getKey()), faults));
        }
    }

    private static boolean mayBeHuge(JsonNode value) {
        return value.isContainer() || value.isBigDecimal();
    }

    private static boolean isRefused(JsonNode value, WirePath path, Faults faults) {
        if (value.isContainer()) {
            takeOut(value, path, faults);
        } else if (!ScalarShapes.isNumber(value)) {
            faults.unreadable(path, "is out of range");
            return true;
        }
        return false;
    }
}
