package dev.nexus.host.servlet.container;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.nexus.core.wiring.WiringException;
import java.util.ArrayList;
import java.util.List;
import org.apache.catalina.Valve;
import org.apache.catalina.valves.RemoteIpValve;
import org.apache.catalina.valves.StuckThreadDetectionValve;
import org.junit.jupiter.api.Test;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;

class TomcatArrivalsTests {

    @Test
    void valveThatWouldHideThePeerStopsStartUp() {
        TomcatServletWebServerFactory factory = new TomcatServletWebServerFactory(0);
        new TomcatArrivals().customize(factory);
        List<Valve> valves = new ArrayList<>(List.of(new StuckThreadDetectionValve(), new RemoteIpValve()));
        valves.addAll(factory.getEngineValves());
        factory.setEngineValves(valves);

        assertThatExceptionOfType(WiringException.class)
                .isThrownBy(factory::getWebServer)
                .withMessageContaining("RemoteIpValve");
    }
}
