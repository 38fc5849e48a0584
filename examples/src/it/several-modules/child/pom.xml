<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.acme</groupId>
    <artifactId>several-modules</artifactId>
    <version>1</version>
  </parent>
  <artifactId>child</artifactId>

  <properties>
    <spec>first</spec>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>guide</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.panelwire</groupId>
        <artifactId>panelwire-generator-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>docs</goal>
            </goals>
            <configuration>
              <sourceDirectory>${spec}</sourceDirectory>
            </configuration>
          </execution>
          <execution>
            <id>second</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
              <goal>docs</goal>
            </goals>
            <configuration>
              <sourceDirectory>second</sourceDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
