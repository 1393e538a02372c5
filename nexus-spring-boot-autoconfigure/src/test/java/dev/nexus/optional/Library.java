package dev.nexus.optional;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars of the test class path that an application need not have, as it could add them one by one. */
enum Library {
    WEBFLUX("spring-webflux|spring-boot-(webflux|http-codec|reactor-netty|netty)|reactor-netty-.*|netty-(?!common).*"),
    MVC(
            "spring-(webmvc|websocket)|spring-boot-(webmvc|websocket|servlet|tomcat|http-converter)|tomcat-embed-(core|websocket)"),
    JETTY("spring-boot-jetty|jetty-.*"),
    SECURITY_CORE("spring-security-(core|crypto)"),
    SECURITY_CONFIG("spring-security-config"),
    SECURITY_WEB("spring-security-web"),
    OAUTH2_CORE("spring-security-oauth2-core"),
    JOSE("spring-security-oauth2-jose|nimbus-jose-jwt"),
    RESOURCE_SERVER("spring-security-oauth2-resource-server"),
    BOOT_SECURITY("spring-boot-security.*"),
    AMQP_CLIENT("amqp-client"),
    SPRING_RABBIT("spring-(amqp|rabbit|messaging)"),
    BOOT_RABBIT("spring-boot-rabbitmq"),
    GRPC("grpc-(api|context|core|netty|stub|util)"),
    PROTOBUF("protobuf-java.*|proto-google-common-protos"),
    GRPC_PROTOBUF("grpc-protobuf.*"),
    GRPC_SERVICES("grpc-services"),
    SPRING_GRPC("spring-grpc-core"),
    BOOT_GRPC("spring-boot-grpc-server"),
    LETTUCE("lettuce-core"),
    DATA_REDIS("spring-data-(redis|keyvalue)"),
    TX("spring-tx"),
    BOOT_TX("spring-boot-(transaction|persistence)"),
    JDBC("spring-jdbc|HikariCP"),
    ORM("spring-orm"),
    DATA_COMMONS("spring-data-commons"),
    BOOT_DATA("spring-boot-data-.*"),
    DATA_JDBC("spring-data-(jdbc|relational)"),
    DATA_JPA("spring-data-jpa|spring-aspects"),
    PERSISTENCE_API("jakarta.(persistence|transaction)-api"),
    HIBERNATE("hibernate-(core|models)"),
    R2DBC("r2dbc-spi"),
    SQLITE("sqlite-jdbc"),
    POSTGRES("postgresql"),
    BRAVE("brave.*|micrometer-tracing-bridge-brave"),
    BOOT_TRACING("spring-boot-micrometer-tracing(-brave)?");

    private final Pattern jars;

    Library(String artifacts) {
        this.jars = Pattern.compile("(" + artifacts + ")-\\d.*\\.jar");
    }

    /** Returns the test class path without the other libraries. */
    static String classPathWithOnly(Set<Library> kept) {
        List<String> all = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        assertThat(kept)
                .as("libraries with a jar")
                .allMatch(library -> all.stream().anyMatch(library::has));
        return all.stream()
                .filter(entry ->
                        Stream.of(values()).noneMatch(library -> library.has(entry) && !kept.contains(library)))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private boolean has(String entry) {
        return jars.matcher(Path.of(entry).getFileName().toString()).matches();
    }
}
