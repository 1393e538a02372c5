<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.nexus</groupId>
    <artifactId>nexus-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>nexus-spring-boot-starter-rabbit</artifactId>
  <name>Nexus RabbitMQ starter</name>
  <description>Nexus, with topics on RabbitMQ.</description>

  <dependencies>
    <dependency>
      <groupId>dev.nexus</groupId>
      <artifactId>nexus-spring-boot-starter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-rabbitmq</artifactId>
    </dependency>
  </dependencies>
</project>
