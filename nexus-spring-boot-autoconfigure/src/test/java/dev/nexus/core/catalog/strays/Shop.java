package dev.nexus.core.catalog.strays;

import dev.nexus.AsRest;
import dev.nexus.jobs.AsStartupTask;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** Each way in which a class with handlers becomes a bean, is meant not to, or was forgotten. */
@ComponentScan
class Shop {

    @Bean
    Made made() {
        return new Made();
    }

    @Bean
    @Profile("absent")
    Till hidden() {
        return new BehindInterface();
    }

    static class Forgotten {
        @AsRest("GET /forgotten")
        public void forgotten() {}
    }

    static class ForgottenJob {
        @AsStartupTask
        public void prepare() {}
    }

    abstract static class Unfinished {
        @AsRest("GET /unfinished")
        public void unfinished() {}
    }

    static class ForgottenHeir extends Unfinished {}

    static class Base {
        @AsRest("GET /scanned")
        public String scanned() {
            return "";
        }
    }

    @Component
    static class Scanned extends Base {}

    @Component
    @Profile("absent")
    @Import(Imported.class)
    static class SwitchedOff {
        @AsRest("GET /off")
        public void off() {}
    }

    static class Imported {
        @AsRest("GET /imported")
        public void imported() {}
    }

    static class Made {
        @AsRest("GET /made")
        public void made() {}
    }

    static class Registered {
        @AsRest("GET /registered")
        public void registered() {}
    }

    interface Till {
        @AsRest("GET /till")
        void open();
    }

    static class BehindInterface implements Till {
        @Override
        public void open() {}
    }
}
