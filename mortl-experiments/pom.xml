<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mortl</groupId>
    <artifactId>mortl-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mortl-experiments</artifactId>
  <description>The paper's tables and figures.</description>

  <properties>
    <module.name>org.mortl.experiments</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-study</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-report</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The launcher's collector: the serial one leaves garbage in place, which would count as peak memory. -->
          <argLine>--add-modules jdk.incubator.vector -Xmx2g -XX:+UseParallelGC -Djava.awt.headless=true</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
