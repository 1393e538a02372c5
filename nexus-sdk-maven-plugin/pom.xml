<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.nexus</groupId>
    <artifactId>nexus-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nexus-sdk-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Nexus SDK Maven plugin</name>
  <description>Runs and builds an application's units, and writes its typed client and deploy manifest.</description>

  <prerequisites>
    <maven>3.8.1</maven>
  </prerequisites>

  <properties>
    <maven-api.version>3.9.9</maven-api.version>
    <maven-plugin-tools.version>3.15.1</maven-plugin-tools.version>
    <plexus-utils.version>4.1.0</plexus-utils.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-utils</artifactId>
      <version>${plexus-utils.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven-api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${maven-plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- What the projects in src/it use. Naming it here fetches it, so that their builds need no network. -->
    <dependency>
      <groupId>dev.nexus</groupId>
      <artifactId>nexus-spring-boot-starter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-data-jdbc</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Named first, so that it runs before the descriptor is made in the same phase. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${maven-plugin-tools.version}</version>
        <configuration>
          <goalPrefix>sdk</goalPrefix>
          <!-- With no classes there are no mojos to describe. -->
          <skipDescriptor>${maven.main.skip}</skipDescriptor>
          <!-- Mojos are only in this module, so no dependency is scanned for them. -->
          <mojoDependencies>
            <mojoDependency>dev.nexus:nexus-sdk-maven-plugin</mojoDependency>
          </mojoDependencies>
        </configuration>
        <executions>
          <!-- The demo uses this plugin, so even "mvn compile" must leave it usable. -->
          <execution>
            <id>default-descriptor</id>
            <phase>compile</phase>
          </execution>
        </executions>
      </plugin>
      <!-- A project in src/it uses it. Skipping it here fetches it. -->
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <skipTests>${skipTests}</skipTests>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <outer.repository>${settings.localRepository}</outer.repository>
            <nexus.version>${project.version}</nexus.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
