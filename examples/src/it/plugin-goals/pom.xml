<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>plugin-goals</artifactId>
  <version>1.0-SNAPSHOT</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- So that the log shows the class path. -->
    <maven.compiler.verbose>true</maven.compiler.verbose>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <panelwire.packageName>org.acme.signs</panelwire.packageName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>panelwire-simulator</artifactId>
      <version>@project.version@</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.panelwire</groupId>
        <artifactId>panelwire-generator-maven-plugin</artifactId>
        <version>@project.version@</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
    </plugins>
  </build>
</project>
