<?xml version="1.0" encoding="UTF-8"?>
<!-- The test projects get everything from the outer build's local repository, which need not hold checksums. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
  <mirrors>
    <mirror>
      <id>outer</id>
      <mirrorOf>*</mirrorOf>
      <url>${env.OUTER_REPOSITORY}</url>
    </mirror>
  </mirrors>
  <profiles>
    <profile>
      <id>outer</id>
      <repositories>
        <repository>
          <id>central</id>
          <url>${env.OUTER_REPOSITORY}</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>central</id>
          <url>${env.OUTER_REPOSITORY}</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>outer</activeProfile>
  </activeProfiles>
</settings>
