<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.pergola</groupId>
  <artifactId>pergola-release-check</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Compares the exported API of the JARs in the folders old and new, under the property work.</description>

  <build>
    <directory>${work}/report</directory>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersions>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${work}/old/core.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${work}/old/render-java2d.jar</path></file>
          </oldVersions>
          <newVersions>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${work}/new/core.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${work}/new/render-java2d.jar</path></file>
          </newVersions>
          <oldClassPathDependencies>
            <dependency><systemPath>${work}/old/core.jar</systemPath></dependency>
            <dependency><systemPath>${work}/old/render-java2d.jar</systemPath></dependency>
          </oldClassPathDependencies>
          <newClassPathDependencies>
            <dependency><systemPath>${work}/new/core.jar</systemPath></dependency>
            <dependency><systemPath>${work}/new/render-java2d.jar</systemPath></dependency>
          </newClassPathDependencies>
          <parameter>
            <excludes>
              <exclude>dev.pergola.internal</exclude>
              <exclude>dev.pergola.*.internal</exclude>
            </excludes>
            <ignoreMissingClassesByRegularExpressions>
              <ignoreMissingClassesByRegularExpression>(org|de)\..*</ignoreMissingClassesByRegularExpression>
            </ignoreMissingClassesByRegularExpressions>
            <skipPomModules>false</skipPomModules>
            <skipDiffReport>true</skipDiffReport>
            <skipHtmlReport>true</skipHtmlReport>
            <skipMarkdownReport>true</skipMarkdownReport>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
