<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.panelwire</groupId>
    <artifactId>panelwire-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>panelwire-sdk</artifactId>
  <name>Panelwire SDK</name>
  <description>Typed clients for signage displays, over TCP and RS-232.</description>

  <dependencies>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.panelwire</groupId>
        <artifactId>panelwire-generator-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <sourceDirectory>${project.basedir}/../spec/dialects</sourceDirectory>
          <packageName>dev.panelwire.dialect</packageName>
        </configuration>
        <executions>
          <execution>
            <id>generate</id>
            <!-- Without a stated phase, "mvn clean" looks for the plugin before the reactor has built it. -->
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
          <execution>
            <id>docs</id>
            <!-- After "package", so that stale Markdown never stops someone from trying a change to the spec. -->
            <phase>verify</phase>
            <goals>
              <goal>docs</goal>
            </goals>
            <configuration>
              <markdownDirectory>${project.basedir}/../docs/protocol</markdownDirectory>
              <verifyMarkdown>true</verifyMarkdown>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
