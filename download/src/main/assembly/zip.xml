<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>src/main/zip/panelwire</source>
      <lineEnding>unix</lineEnding>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <!-- cmd can miss a label in a file with other line ends. -->
      <source>src/main/zip/panelwire.cmd</source>
      <lineEnding>windows</lineEnding>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>src/main/zip/README.txt</source>
      <lineEnding>windows</lineEnding>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${command.jar}</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/completion.bash</source>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/panelwire-site</directory>
      <outputDirectory>protocol</outputDirectory>
      <excludes>
        <exclude>.*</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>
