<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>
  <groupId>example</groupId>
  <artifactId>units</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>api</module>
    <module>app</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.nexus</groupId>
        <artifactId>nexus-sdk-maven-plugin</artifactId>
        <version>${nexus.version}</version>
      </plugin>
    </plugins>
  </build>
</project>
