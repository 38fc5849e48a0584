<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.panelwire</groupId>
    <artifactId>panelwire-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>panelwire-spec</artifactId>
  <name>Panelwire spec</name>
  <description>The dialects and framings as YAML, and their JSON Schema.</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>META-INF/panelwire</targetPath>
        <includes>
          <include>dialects/**</include>
          <include>framings/**</include>
          <include>schema/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
