package dev.nexus.benchmarks.rabbit;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.amqp.core.BindingBuilder;
import org.springframework.amqp.core.Declarables;
import org.springframework.amqp.core.FanoutExchange;
import org.springframework.amqp.core.Queue;
import org.springframework.amqp.rabbit.annotation.RabbitListener;
import org.springframework.amqp.rabbit.connection.CorrelationData;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.amqp.support.converter.JacksonJsonMessageConverter;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.json.JsonMapper;

/**
 * The same guarantees by hand: persistent and mandatory messages, awaited confirms, and an acknowledgement after each.
 */
@EnableAutoConfiguration
@RestController
public class TemplateApp {

    static final List<String> PROPERTIES = List.of(
            "spring.rabbitmq.publisher-confirm-type=correlated",
            "spring.rabbitmq.publisher-returns=true",
            "spring.rabbitmq.template.observation-enabled=true",
            "spring.rabbitmq.listener.simple.observation-enabled=true",
            "spring.rabbitmq.listener.simple.prefetch=16");

    private static final String EXCHANGE = "template.sale";
    private static final String QUEUE = EXCHANGE + ".count";

    private final Burst burst = new Burst();
    private final RabbitTemplate template;

    TemplateApp(RabbitTemplate template) {
        this.template = template;
        template.setUsePublisherConnection(true);
    }

    @Bean
    static MessageConverter json(JsonMapper mapper) {
        return new JacksonJsonMessageConverter(mapper);
    }

    @Bean
    static Declarables topology() {
        FanoutExchange exchange = new FanoutExchange(EXCHANGE);
        Queue queue = new Queue(QUEUE);
        return new Declarables(exchange, queue, BindingBuilder.bind(queue).to(exchange));
    }

    @PostMapping("/burst")
    public Mono<Double> burst(@RequestParam int seconds) {
        return Mono.fromCallable(() -> burst.run(seconds, this::publish)).subscribeOn(Schedulers.boundedElastic());
    }

    private void publish(int number) {
        CorrelationData confirm = new CorrelationData();
        template.convertAndSend(EXCHANGE, "", Sale.numbered(number), confirm);
        if (!confirm.getFuture().orTimeout(5, TimeUnit.SECONDS).join().ack() || confirm.getReturned() != null) {
            throw new IllegalStateException("The broker did not take message " + number);
        }
    }

    @RabbitListener(queues = QUEUE)
    public void count(Sale sale) {
        burst.noteHandled();
    }
}
