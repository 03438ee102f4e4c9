<?xml version="1.0" encoding="UTF-8"?>
<!-- What every zip holds. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>oddsmith</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/dist/oddsmith.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
    <!-- Starters to double-click. A Mac runs a script only if its name ends in .command. -->
    <file>
      <source>src/main/dist/open.cmd</source>
      <destName>Open Oddsmith.cmd</destName>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>src/main/dist/open.sh</source>
      <destName>Open Oddsmith.command</destName>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/dist/open.sh</source>
      <destName>Open Oddsmith.sh</destName>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>README.md</source>
    </file>
    <file>
      <source>src/main/dist/THIRD-PARTY.txt</source>
    </file>
    <file>
      <source>${runnable.jar}</source>
      <outputDirectory>lib</outputDirectory>
      <destName>oddsmith.jar</destName>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/main/dist/training</directory>
      <outputDirectory>lib/training</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>docs</directory>
    </fileSet>
    <!-- The manual's examples read these files. -->
    <fileSet>
      <directory>analyses</directory>
    </fileSet>
    <!-- The manual has users copy these. -->
    <fileSet>
      <directory>templates</directory>
    </fileSet>
  </fileSets>
</component>
