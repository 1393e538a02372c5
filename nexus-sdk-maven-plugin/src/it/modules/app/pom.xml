<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>modules</artifactId>
    <version>1</version>
  </parent>
  <artifactId>app</artifactId>
  <dependencies>
    <dependency>
      <groupId>example</groupId>
      <artifactId>api</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>dev.nexus</groupId>
      <artifactId>nexus-spring-boot-starter</artifactId>
      <version>${nexus.version}</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.nexus</groupId>
        <artifactId>nexus-sdk-maven-plugin</artifactId>
        <configuration>
          <out>configured</out>
          <jvmArguments>
            -Dnexus.client.out-dir="from the properties"
            -Dspring.application.name="The greeter"
          </jvmArguments>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>dump</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
