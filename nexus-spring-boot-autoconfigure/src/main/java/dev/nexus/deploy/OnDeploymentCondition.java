package dev.nexus.deploy;

import dev.nexus.deploy.internal.file.DeployFile;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.ClassMetadata;
import org.springframework.core.type.MethodMetadata;

final class OnDeploymentCondition extends SpringBootCondition {

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        List<String> units = List.of(
                metadata.getAnnotations().get(ConditionalOnDeployment.class).getStringArray("value"));
        String where = metadata instanceof MethodMetadata method
                ? method.getDeclaringClassName() + "." + method.getMethodName()
                : ((ClassMetadata) metadata).getClassName();
        DeployFile file = DeployFile.of(context.getEnvironment());
        return new ConditionOutcome(
                file.admitsBean(units, where),
                "@ConditionalOnDeployment has " + units + ", and this is " + file.unit());
    }
}
