package dev.nexus.client.internal.dump;

import dev.nexus.client.internal.ClientSource;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.springframework.aop.config.AopConfigUtils;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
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
import org.springframework.core.env.Environment;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.core.io.support.SpringFactoriesLoader.ArgumentResolver;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** An application whose main method was stopped after it had loaded its settings, and before it created any bean. */
final class UnstartedApplication {

    private final GenericApplicationContext context;

    private UnstartedApplication(GenericApplicationContext context) {
        this.context = context;
    }

    static UnstartedApplication load(String mainClass) {
        Method main = mainMethod(mainClass);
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
        Object[] parameters = main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]};
        try {
            SpringApplication.withHook(hook, (Runnable) () -> ReflectionUtils.invokeMethod(main, null, parameters));
        } catch (RuntimeException ex) {
            if (loaded.isEmpty()) {
                throw ex;
            }
        }
        if (loaded.isEmpty() || !(loaded.get(0) instanceof GenericApplicationContext context)) {
            throw new DumpException("The main method of " + mainClass
                    + " runs no SpringApplication. Name the class that does with -Dsdk.mainClass.");
        }
        return new UnstartedApplication(context);
    }

    private static Method mainMethod(String mainClass) {
        if (!ClassUtils.isPresent(mainClass, null)) {
            throw new DumpException("The main class " + mainClass + " is not on the application's classpath.");
        }
        Class<?> type = ClassUtils.resolveClassName(mainClass, null);
        Method main = ReflectionUtils.findMethod(type, "main", String[].class);
        main = main != null ? main : ReflectionUtils.findMethod(type, "main");
        if (main == null || !Modifier.isStatic(main.getModifiers())) {
            throw new DumpException(mainClass + " has no static main method.");
        }
        ReflectionUtils.makeAccessible(main);
        return main;
    }

    Environment environment() {
        return context.getEnvironment();
    }

    /** Reads the bean definitions and creates only what describes the API. Call it once. */
    ClientSource clientSource() {
        try {
            context.addBeanFactoryPostProcessor(beans -> {
                // Predicting proxy types would create every advisor, and whatever those depend on.
                if (context.containsBeanDefinition(AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME)) {
                    context.removeBeanDefinition(AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME);
                }
                beans.addBeanPostProcessor(new DormantBeans(beans));
            });
            context.refreshForAotProcessing(new RuntimeHints());
            var beans = context.getBeanFactory();
            if (beans.getBeanNamesForType(ClientSource.class, false, false).length == 0) {
                throw new DumpException("The application does not enable Nexus's auto-configuration.");
            }
            beans.addBeanPostProcessor(
                    beans.getBean(ConfigurationPropertiesBindingPostProcessor.BEAN_NAME, BeanPostProcessor.class));
            return beans.getBean(beans.getBeanNamesForType(ClientSource.class, false, false)[0], ClientSource.class);
        } catch (RuntimeException ex) {
            throw explained(ex);
        }
    }

    private RuntimeException explained(RuntimeException failure) {
        if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof DumpException plain) {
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
                    return new DumpException(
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
}
