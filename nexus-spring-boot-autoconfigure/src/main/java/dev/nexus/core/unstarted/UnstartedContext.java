package dev.nexus.core.unstarted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationHook;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.core.io.support.SpringFactoriesLoader.ArgumentResolver;

/** The context of an application that has loaded its settings, and has not created any bean. */
public final class UnstartedContext implements AutoCloseable {

    private static final String READING = "nexus.sdk.reading";

    /** Keeps Boot quiet, and from starting or writing anything before the first bean. */
    public static final Map<String, String> SETTINGS = Map.of(
            READING,
            "true",
            "spring.main.banner-mode",
            "off",
            "spring.main.log-startup-info",
            "false",
            "spring.docker.compose.enabled",
            "false",
            "spring.devtools.restart.enabled",
            "false",
            "logging.level.root",
            "warn",
            "logging.file.name",
            "",
            "logging.file.path",
            "");

    private final GenericApplicationContext context;
    private boolean refreshed;

    public UnstartedContext(GenericApplicationContext context) {
        this.context = context;
    }

    /** Tells whether an application is only being read, and so needs none of the values that running it does. */
    public static boolean isReading(Environment environment) {
        return environment.containsProperty(READING);
    }

    /** Stops some code inside its {@code SpringApplication.run}. Returns null if it makes no such call. */
    public static @Nullable UnstartedContext launchedBy(Runnable launch) {
        List<ConfigurableApplicationContext> loaded = new ArrayList<>();
        SpringApplicationHook hook = application -> {
            application.setListeners(application.getListeners().stream()
                    .filter(listener -> !(listener instanceof ApplicationPidFileWriter))
                    .toList());
            return new SpringApplicationRunListener() {
                @Override
                public void contextLoaded(ConfigurableApplicationContext context) {
                    loaded.add(context);
                    throw new SpringApplication.AbandonedRunException(context);
                }
            };
        };
        try {
            SpringApplication.withHook(hook, launch);
        } catch (RuntimeException ex) {
            if (loaded.isEmpty()) {
                throw ex;
            }
        }
        return !loaded.isEmpty() && loaded.get(0) instanceof GenericApplicationContext context
                ? new UnstartedContext(context)
                : null;
    }

    public ConfigurableEnvironment environment() {
        return context.getEnvironment();
    }

    /** Creates one of Nexus's beans and what it depends on, and asks it something. */
    public <B, T> T ask(Class<B> type, Function<B, T> question) {
        try {
            refreshOnce();
            ConfigurableListableBeanFactory beans = context.getBeanFactory();
            String[] names = beans.getBeanNamesForType(type, false, false);
            if (names.length == 0) {
                throw new ReadingException("The application does not enable Nexus's auto-configuration.");
            }
            return question.apply(beans.getBean(names[0], type));
        } catch (RuntimeException ex) {
            throw explained(ex);
        }
    }

    /** Returns the bean definitions before anything has checked them. Nothing can be asked afterwards. */
    public ConfigurableListableBeanFactory uncheckedDefinitions() {
        context.addBeanFactoryPostProcessor(beans -> {
            throw new SpringApplication.AbandonedRunException();
        });
        try {
            refreshOnce();
        } catch (RuntimeException ex) {
            if (!(ex instanceof SpringApplication.AbandonedRunException)) {
                throw explained(ex);
            }
        }
        return context.getBeanFactory();
    }

    private void refreshOnce() {
        if (refreshed) {
            return;
        }
        refreshed = true;
        context.addBeanFactoryPostProcessor(beans -> {
            // Predicting proxy types would create every advisor, and whatever those depend on.
            if (context.containsBeanDefinition(AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME)) {
                context.removeBeanDefinition(AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME);
            }
            beans.addBeanPostProcessor(new DormantBeans(beans));
        });
        context.refreshForAotProcessing(new RuntimeHints());
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        if (beans.containsBean(ConfigurationPropertiesBindingPostProcessor.BEAN_NAME)) {
            beans.addBeanPostProcessor(
                    beans.getBean(ConfigurationPropertiesBindingPostProcessor.BEAN_NAME, BeanPostProcessor.class));
        }
    }

    private RuntimeException explained(RuntimeException failure) {
        if (failure instanceof ReadingException) {
            return failure;
        }
        if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof ReadingException plain) {
            return plain;
        }
        ArgumentResolver arguments =
                ArgumentResolver.of(BeanFactory.class, context.getBeanFactory()).and(Environment.class, environment());
        List<FailureAnalyzer> analyzers = SpringFactoriesLoader.forDefaultResourceLocation()
                .load(FailureAnalyzer.class, arguments, (type, name, absentLibrary) -> {});
        for (FailureAnalyzer analyzer : analyzers) {
            try {
                FailureAnalysis analysis = analyzer.analyze(failure);
                if (analysis != null) {
                    String action = analysis.getAction() == null ? "" : "\n\nAction:\n\n" + analysis.getAction();
                    return new ReadingException(
                            "The application would fail to start.\n\nDescription:\n\n" + analysis.getDescription()
                                    + action,
                            failure);
                }
            } catch (RuntimeException | LinkageError ex) {
                failure.addSuppressed(ex);
            }
        }
        return failure;
    }

    @Override
    public void close() {
        context.getBeanFactory().destroySingletons();
    }
}
