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

  <artifactId>concave-fusion-tycho</artifactId>
  <packaging>pom</packaging>
  <name>Concave Fusion Tycho parent</name>
  <description>Chooses the KNIME that the nodes, the feature and the update site are built against.</description>

  <dependencies>
    <dependency>
      <groupId>org.concavefusion</groupId>
      <artifactId>org.concavefusion.core</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- The bundle carries its libraries inside. -->
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <pomDependencies>consider</pomDependencies>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>knime-declarations</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.concavefusion</groupId>
          <artifactId>knime-api</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.concavefusion</groupId>
          <artifactId>knime-api</artifactId>
          <version>${project.version}</version>
          <classifier>ui</classifier>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.concavefusion</groupId>
          <artifactId>knime-api</artifactId>
          <version>${project.version}</version>
          <classifier>util</classifier>
          <scope>provided</scope>
        </dependency>
      </dependencies>
    </profile>

    <profile>
      <id>knime-home</id>
      <activation>
        <property>
          <name>knime.home</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <target>
                <file>${maven.multiModuleProjectDirectory}/plugin/tycho/knime-home.target</file>
              </target>
              <!-- The declarations must not stand in for a bundle that the installation lacks. -->
              <filters>
                <filter>
                  <type>eclipse-plugin</type>
                  <id>org.knime.core</id>
                  <version>5.8.0</version>
                  <removeAll/>
                </filter>
                <filter>
                  <type>eclipse-plugin</type>
                  <id>org.knime.core.ui</id>
                  <version>5.8.0</version>
                  <removeAll/>
                </filter>
                <filter>
                  <type>eclipse-plugin</type>
                  <id>org.knime.core.util</id>
                  <version>6.8.0</version>
                  <removeAll/>
                </filter>
              </filters>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>knime-update-site</id>
      <repositories>
        <repository>
          <id>knime</id>
          <layout>p2</layout>
          <url>${knime.site}</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
