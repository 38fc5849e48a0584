<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.panelwire</groupId>
    <artifactId>panelwire-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>panelwire-yaml</artifactId>
  <name>Panelwire YAML</name>
  <description>Reads YAML within limits, and reports each problem with its line.</description>

  <dependencies>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
  </dependencies>
</project>
