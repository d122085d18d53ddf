<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.concavefusion</groupId>
    <artifactId>concave-fusion</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>test-workflows</artifactId>
  <packaging>pom</packaging>
  <name>Concave Fusion templates</name>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- A .knwf file is a zip of the workflow's folder. -->
                <macrodef name="pack">
                  <attribute name="template"/>
                  <sequential>
                    <zip destfile="${project.build.directory}/@{template}.knwf" basedir="templates" whenempty="fail">
                      <include name="@{template}/**"/>
                    </zip>
                  </sequential>
                </macrodef>
                <pack template="1 Find hidden subgroups"/>
                <pack template="2 Score new rows"/>
                <pack template="3 For whom does the treatment work"/>
                <pack template="4 Three penalties side by side"/>
                <pack template="5 Segments of stores by price sensitivity"/>
                <pack template="6 Trajectories of patients"/>
                <pack template="7 An honest cross-validation"/>
                <pack template="8 Who responds to a campaign, with rules"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
