<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mortl</groupId>
    <artifactId>mortl-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mortl-heat2d</artifactId>
  <description>Plugin: 2D heat conduction.</description>

  <properties>
    <module.name>org.mortl.heat2d</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-sem</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-integrators</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
