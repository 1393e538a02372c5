package dev.nexus.pubsub;

import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.util.List;

@OnBothHosts
class MemoryTopicTests extends TopicContract {

    @Override
    protected RunningApp start(List<Class<?>> sources, String... properties) {
        return RunningApp.start(sources, properties);
    }
}
