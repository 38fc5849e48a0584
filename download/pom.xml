<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.panelwire</groupId>
    <artifactId>panelwire-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>panelwire-download</artifactId>
  <name>Panelwire download</name>
  <description>The command line as a zip that needs only Java.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <command.jar>${project.basedir}/../cli/target/panelwire.jar</command.jar>
  </properties>

  <dependencies>
    <!-- Only so that its jar is built first. -->
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>panelwire-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <groupId>dev.panelwire</groupId>
        <artifactId>panelwire-generator-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <id>site</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>docs</goal>
            </goals>
            <configuration>
              <sourceDirectory>${project.basedir}/../spec/dialects</sourceDirectory>
              <packageName>dev.panelwire.dialect</packageName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>completion</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <!-- CI sets exec.skip for the benchmarks. -->
              <skip>false</skip>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-jar</argument>
                <argument>${command.jar}</argument>
                <argument>completion</argument>
              </arguments>
              <!-- The builder's own dialects must not get into it. -->
              <environmentVariables>
                <PANELWIRE_JARS/>
                <PANELWIRE_SPECS/>
              </environmentVariables>
              <outputFile>${project.build.directory}/completion.bash</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/zip.xml</descriptor>
              </descriptors>
              <finalName>panelwire-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <!-- The tests need the zip. -->
            <phase>integration-test</phase>
            <configuration>
              <systemPropertyVariables>
                <panelwire.version>${project.version}</panelwire.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
