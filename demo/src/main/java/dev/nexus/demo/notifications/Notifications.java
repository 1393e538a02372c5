package dev.nexus.demo.notifications;

import dev.nexus.Emits;
import dev.nexus.auth.AuthRequired;
import dev.nexus.demo.checkout.OrderPlaced;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.ws.WsHub;
import org.springframework.stereotype.Service;

@Service
@AuthRequired
@Emits(path = "/notifications", type = "order.placed", payload = OrderPlaced.class)
public class Notifications {

    private final WsHub hub;

    Notifications(WsHub hub) {
        this.hub = hub;
    }

    @AsSubscriber("notify-buyer")
    public void notifyBuyer(OrderPlaced order) {
        hub.on("/notifications").emitToUser(order.customerId(), "order.placed", order);
    }
}
