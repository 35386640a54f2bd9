<?xml version="1.0" encoding="UTF-8"?>
<archetype-descriptor name="mortl-plugin"
    xmlns="http://maven.apache.org/plugins/maven-archetype-plugin/archetype-descriptor/1.1.0">
  <fileSets>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/main/java</directory>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/test/java</directory>
    </fileSet>
    <fileSet filtered="true" encoding="UTF-8">
      <directory>src/main/resources</directory>
    </fileSet>
    <fileSet>
      <directory/>
      <includes>
        <include>river.toml</include>
      </includes>
    </fileSet>
  </fileSets>
</archetype-descriptor>
