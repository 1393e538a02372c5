<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.nexus</groupId>
    <artifactId>nexus-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>nexus-opentelemetry-tests</artifactId>
  <name>Nexus beside OpenTelemetry</name>
  <description>Tests the starter beside Boot's OpenTelemetry starter, which would change every other test's tracer.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <opentelemetry-proto.version>1.8.0-alpha</opentelemetry-proto.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.nexus</groupId>
      <artifactId>nexus-spring-boot-starter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-opentelemetry</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.opentelemetry.proto</groupId>
      <artifactId>opentelemetry-proto</artifactId>
      <version>${opentelemetry-proto.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
