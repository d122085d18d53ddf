<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.concavefusion</groupId>
    <artifactId>concave-fusion</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>knime-api</artifactId>
  <name>KNIME declarations</name>
  <description>The KNIME types that the nodes name, for the compiler alone. Never run and never shipped.</description>

  <build>
    <plugins>
      <plugin>
        <!-- Named first, so that it runs before the jars are made. -->
        <artifactId>maven-compiler-plugin</artifactId>
      </plugin>
      <plugin>
        <!-- One jar for each KNIME bundle that the nodes require. The first holds all the declarations. -->
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
            </manifestEntries>
          </archive>
        </configuration>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>compile</phase>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <archive>
                <manifestEntries>
                  <Bundle-SymbolicName>org.knime.core</Bundle-SymbolicName>
                  <Bundle-Version>5.8.0</Bundle-Version>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
          <execution>
            <id>ui</id>
            <phase>compile</phase>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>ui</classifier>
              <excludes>
                <exclude>**</exclude>
              </excludes>
              <archive>
                <manifestEntries>
                  <Bundle-SymbolicName>org.knime.core.ui</Bundle-SymbolicName>
                  <Bundle-Version>5.8.0</Bundle-Version>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
          <execution>
            <id>util</id>
            <phase>compile</phase>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>util</classifier>
              <excludes>
                <exclude>**</exclude>
              </excludes>
              <archive>
                <manifestEntries>
                  <Bundle-SymbolicName>org.knime.core.util</Bundle-SymbolicName>
                  <Bundle-Version>6.8.0</Bundle-Version>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
