<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.nexus</groupId>
    <artifactId>nexus-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>nexus-spring-boot-starter</artifactId>
  <name>Nexus starter</name>
  <description>Starter for serving plain methods over REST, GraphQL, WebSocket and SSE.</description>

  <dependencies>
    <dependency>
      <groupId>dev.nexus</groupId>
      <artifactId>nexus-spring-boot-autoconfigure</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-micrometer-tracing-brave</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-tracing-bridge-brave</artifactId>
    </dependency>
  </dependencies>
</project>
