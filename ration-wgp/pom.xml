<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ration4j</groupId>
    <artifactId>ration4j</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>ration-wgp</artifactId>
  <name>Ration4j goals</name>
  <description>Balanced rations and feeding plans by weighted goal programming with penalty intervals.</description>

  <dependencies>
    <dependency>
      <groupId>org.ration4j</groupId>
      <artifactId>ration-lp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The tests take the paper's case and a second solver from the examples, so that each stands once. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../ration-examples/src/main/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>org/ration4j/wgp/**/*.java</include>
                <include>**/Paper.java</include>
                <include>**/examples/package-info.java</include>
                <include>**/OrToolsSolver.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
