<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mortl</groupId>
    <artifactId>mortl-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mortl-linalg</artifactId>
  <description>Vector and scalar kernels, tall matrices and threads.</description>

  <properties>
    <module.name>org.mortl.linalg</module.name>
    <!-- JDK 17 warns of the incubating Vector API and cannot be told not to, so -Werror is off here alone. -->
    <javac.strict>-Xlint:all,-processing</javac.strict>
    <javac.modules>jdk.incubator.vector</javac.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mortl</groupId>
      <artifactId>mortl-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The same tests again on the scalar kernels, in a JVM that lacks the Vector API. -->
          <execution>
            <id>scalar</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-Xmx1g</argLine>
              <skip>${skipOtherKernels}</skip>
              <reportNameSuffix>scalar</reportNameSuffix>
            </configuration>
          </execution>
          <!-- And on vectors of 256 bits at most, whose tiles have another shape. -->
          <execution>
            <id>narrow</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>--add-modules jdk.incubator.vector -Xmx1g -XX:MaxVectorSize=32</argLine>
              <skip>${skipOtherKernels}</skip>
              <reportNameSuffix>narrow</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
