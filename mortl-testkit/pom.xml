<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mortl</groupId>
    <artifactId>mortl-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mortl-testkit</artifactId>
  <description>Contract tests that any plugin extends.</description>

  <properties>
    <module.name>org.mortl.testkit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
